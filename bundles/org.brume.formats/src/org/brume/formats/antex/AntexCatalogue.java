package org.brume.formats.antex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.AntennaId;
import org.brume.core.product.AntennaCatalogue;
import org.brume.core.product.ReceiverAntenna;
import org.brume.core.product.SatelliteAntenna;
import org.brume.core.time.Epoch;

/** The index of one file's entries. The reader fills it; after that it does not change. */
final class AntexCatalogue implements AntennaCatalogue {
    /** A space vehicle's time under one number, with both ends included. */
    record Tenure(String block, String vehicle, Epoch from, Epoch until, String release, AntexEntry entry) {}

    private final Map<Satellite, List<Tenure>> tenures = new HashMap<>();
    private final Map<String, AntexEntry> receivers = new HashMap<>();
    private final List<AntennaId> receiverIds = new ArrayList<>();

    /** False if an earlier entry starts at the same time, and so takes precedence. */
    boolean add(Satellite satellite, Tenure tenure) {
        List<Tenure> known = tenures.get(satellite);
        if (known == null) {
            known = new ArrayList<>();
            tenures.put(satellite, known);
        }
        boolean unique = true;
        for (Tenure other : known) {
            unique &= other.from().nanos() != tenure.from().nanos();
        }
        known.add(tenure);
        return unique;
    }

    /** False if an earlier entry has the same id, and so takes precedence. */
    boolean add(AntennaId id, AntexEntry entry) {
        if (receivers.containsKey(key(id))) {
            return false;
        }
        receivers.put(key(id), entry);
        receiverIds.add(id);
        return true;
    }

    boolean isEmpty() {
        return tenures.isEmpty() && receivers.isEmpty();
    }

    @Override
    public Optional<SatelliteAntenna> satellite(Satellite satellite, Epoch time) {
        return tenure(satellite, time)
                .map(valid -> new SatelliteAntenna(
                        satellite, valid.block(), valid.vehicle(), valid.entry().patterns()));
    }

    @Override
    public Optional<String> release(Satellite satellite, Epoch time) {
        return tenure(satellite, time).map(Tenure::release);
    }

    /** Of periods that overlap, the one that began last counts: its predecessor was merely left open. */
    private Optional<Tenure> tenure(Satellite satellite, Epoch time) {
        Tenure latest = null;
        for (Tenure tenure : tenures.getOrDefault(satellite, List.of())) {
            boolean valid = tenure.from().compareTo(time) <= 0 && time.compareTo(tenure.until()) <= 0;
            if (valid && (latest == null || tenure.from().compareTo(latest.from()) > 0)) {
                latest = tenure;
            }
        }
        return Optional.ofNullable(latest);
    }

    @Override
    public Optional<ReceiverAntenna> receiver(AntennaId id) {
        AntexEntry entry = receivers.get(key(id));
        return entry == null ? Optional.empty() : Optional.of(new ReceiverAntenna(id, entry.patterns()));
    }

    @Override
    public List<AntennaId> receiverIds() {
        return Collections.unmodifiableList(receiverIds);
    }

    /** A string, because the first use of a record's generated hash costs start-up time. */
    private static String key(AntennaId id) {
        return String.join("\n", id.type(), id.radome(), id.serial());
    }
}
