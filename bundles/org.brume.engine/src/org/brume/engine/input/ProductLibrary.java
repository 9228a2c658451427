package org.brume.engine.input;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.gnss.Satellite;
import org.brume.core.problem.ProblemException;
import org.brume.core.product.AntennaCatalogue;
import org.brume.core.product.Biases;
import org.brume.core.product.Clocks;
import org.brume.core.product.EarthRotation;
import org.brume.core.product.OceanLoading;
import org.brume.core.product.Orbits;
import org.brume.core.product.StationCoordinate;
import org.brume.core.time.Epoch;
import org.brume.core.weather.WeatherRecords;
import org.brume.formats.FileInfo;
import org.brume.formats.antex.AntexReader;
import org.brume.formats.bias.BiasReader;
import org.brume.formats.blq.BlqReader;
import org.brume.formats.clock.ClockReader;
import org.brume.formats.coordinates.CoordinateReader;
import org.brume.formats.erp.ErpReader;
import org.brume.formats.meteo.MeteoReader;
import org.brume.formats.navigation.GlonassChannelReader;
import org.brume.formats.rinex.StationIds;
import org.brume.formats.sp3.Sp3Reader;
import org.brume.ppp.orbit.Ephemeris;
import org.brume.ppp.signal.BiasTable;

/** Matches products and weather to days. Safe for threads. */
public final class ProductLibrary {
    private final Shelf<Orbits> orbits;
    private final Shelf<Clocks> clocks;
    private final Shelf<AntennaCatalogue> antennas;
    private final Shelf<List<OceanLoading>> loading;
    private final Shelf<EarthRotation> rotation;
    private final Shelf<WeatherRecords> weather;
    private final Shelf<Biases> biases;
    private final Shelf<Map<Satellite, Integer>> navigation;
    private final Shelf<List<StationCoordinate>> coordinates;
    private final GridLibrary grids;
    private final Map<LocalDate, Once<DayProducts>> days = new ConcurrentHashMap<>();

    public ProductLibrary(Inventory inventory, Set<GnssSystem> systems) {
        orbits = new Shelf<>(
                "orbits",
                inventory.ofKind(FileInfo.OrbitInfo.class),
                (source, warnings) -> Sp3Reader.read(source, systems, warnings));
        clocks = new Shelf<>(
                "clocks",
                inventory.ofKind(FileInfo.ClockInfo.class),
                (source, warnings) -> ClockReader.read(source, systems, warnings));
        antennas = new Shelf<>("antennas", inventory.ofKind(FileInfo.AntennaInfo.class), AntexReader::read);
        loading = new Shelf<>("ocean_loading", inventory.ofKind(FileInfo.LoadingInfo.class), BlqReader::read);
        rotation = new Shelf<>("earth_rotation", inventory.ofKind(FileInfo.RotationInfo.class), ErpReader::read);
        weather = new Shelf<>("weather", inventory.ofKind(FileInfo.WeatherInfo.class), MeteoReader::read);
        biases = new Shelf<>(
                "biases",
                inventory.ofKind(FileInfo.BiasInfo.class),
                (source, warnings) -> BiasReader.read(source, systems, warnings));
        navigation =
                new Shelf<>("navigation", inventory.ofKind(FileInfo.NavigationInfo.class), GlonassChannelReader::read);
        coordinates =
                new Shelf<>("coordinates", inventory.ofKind(FileInfo.CoordinateInfo.class), CoordinateReader::read);
        grids = new GridLibrary(inventory);
    }

    /** Reads a day's largest files ahead of their use, on a thread that would otherwise wait for them. */
    public void readAhead(LocalDate day) {
        for (InputFile file : ClockChoice.candidates(day, clocks.files())) {
            clocks.content(file, day).prepare();
        }
        for (InputFile file : antennas.files()) {
            antennas.content(file, day).prepare();
        }
    }

    /** @throws ProblemException if orbits or antennas are missing, or a file that the day needs is broken */
    public DayProducts of(LocalDate day) {
        return days.computeIfAbsent(day, key -> new Once<>(() -> load(key))).get();
    }

    /** Frees what no station-day from this day on needs. */
    public void releaseFor(LocalDate day) {
        days.keySet().removeIf(other -> other.isBefore(day));
        for (Shelf<?> shelf : List.of(orbits, clocks, biases, navigation, weather)) {
            shelf.releaseBefore(day);
        }
        grids.finish(day.minusDays(1));
    }

    public GridLibrary grids() {
        return grids;
    }

    /** From the navigation files that start on the day or just before it. */
    public Map<Satellite, Integer> glonassChannels(LocalDate day, Provenance provenance) {
        List<InputFile> files = navigation.files().stream()
                .filter(file -> Math.abs(ChronoUnit.DAYS.between(
                                day,
                                ((FileInfo.NavigationInfo) file.info()).first().date()))
                        <= 1)
                .toList();
        Map<Satellite, Integer> channels = new TreeMap<>();
        for (Loaded<Map<Satellite, Integer>> file : navigation.readable(files, day, provenance)) {
            provenance.use(file).forEach(channels::putIfAbsent);
        }
        return channels;
    }

    /** A station's coordinates from the SINEX or CRD file that has the nearest in time. */
    public Optional<StationCoordinate> coordinate(String station, LocalDate day, Provenance provenance) {
        List<Loaded<List<StationCoordinate>>> files = coordinates.files().stream()
                .map(file -> coordinates.content(file, day).get())
                .toList();
        Optional<StationCoordinate> nearest = CoordinateChoice.nearest(
                files.stream().flatMap(file -> file.content().stream()).toList(), station, day);
        nearest.flatMap(found -> files.stream()
                        .filter(file -> file.content().contains(found))
                        .findFirst())
                .ifPresent(provenance::use);
        return nearest;
    }

    /** A station's weather files of a day and its neighbours, and the latest before those, which may be a long one. */
    public List<WeatherRecords> weather(String station, LocalDate day, Provenance provenance) {
        NavigableMap<LocalDate, List<InputFile>> byDay = new TreeMap<>();
        for (InputFile file : weather.files()) {
            FileInfo.WeatherInfo info = (FileInfo.WeatherInfo) file.info();
            if (StationIds.match(info.station(), station)) {
                byDay.computeIfAbsent(info.first().date(), key -> new ArrayList<>())
                        .add(file);
            }
        }
        LocalDate earliest = byDay.lowerKey(day);
        List<WeatherRecords> records = new ArrayList<>();
        for (List<InputFile> files : byDay.subMap(earliest == null ? day : earliest, true, day.plusDays(1), true)
                .values()) {
            for (Loaded<WeatherRecords> file : weather.readable(files, day, provenance)) {
                if (reaches(file.content().times(), day.minusDays(1), day.plusDays(2))) {
                    records.add(provenance.use(file));
                }
            }
        }
        return records;
    }

    private DayProducts load(LocalDate day) {
        Provenance provenance = new Provenance();
        List<InputFile> clockFiles = ClockChoice.candidates(day, clocks.files());
        OrbitChoice choice = new OrbitChoice(day, orbits.files(), clockFiles);
        choice.noteRivals(provenance.notes());
        List<InputFile> orbitFiles = choice.files();
        Loaded<Orbits> own = orbits.content(orbitFiles.get(0), day).get();
        List<Orbits> joined = new ArrayList<>(List.of(provenance.use(own)));
        for (Loaded<Orbits> neighbour : orbits.readable(orbitFiles.subList(1, orbitFiles.size()), day, provenance)) {
            if (neighbour.content().frame().equals(own.content().frame())) {
                joined.add(provenance.use(neighbour));
            }
        }

        List<OceanLoading> coefficients = new ArrayList<>();
        for (InputFile file : loading.files()) {
            coefficients.addAll(provenance.use(loading.content(file, day).get()));
        }
        List<EarthRotation> poles = new ArrayList<>();
        for (Loaded<EarthRotation> file : rotation.readable(rotation.files(), day, provenance)) {
            if (reaches(file.content().times(), day.minusDays(3), day.plusDays(4))) {
                poles.add(provenance.use(file));
            }
        }
        List<AntennaCatalogue> catalogues = catalogues(day, own.content(), provenance);

        List<InputFile> biasFiles =
                BiasChoice.candidates(day, biases.files(), orbitFiles.get(0).name());
        if (biasFiles.isEmpty() && !biases.files().isEmpty()) {
            provenance
                    .notes()
                    .warn(
                            "no bias file holds on this day, so none was applied",
                            "Add the one that belongs to the day's clocks.");
        }
        BiasTable biasTable =
                new BiasTable(day, BiasChoice.choose(biases.readable(biasFiles, day, provenance), provenance));

        List<Loaded<Clocks>> candidates = new ArrayList<>();
        if (!clockFiles.isEmpty() && ClockChoice.firstDay(clockFiles.get(0)).equals(day)) {
            clockFiles.forEach(file -> candidates.add(clocks.content(file, day).get()));
        } else {
            candidates.addAll(clocks.readable(clockFiles, day, provenance));
        }
        Ephemeris ephemeris =
                new Ephemeris(day, joined, ClockChoice.choose(day, candidates, own, provenance), catalogues);
        return new DayProducts(ephemeris, biasTable, catalogues, coefficients, poles, provenance);
    }

    /** Files named after the orbits' frame, as igs20.atx is after IGS20, come first. */
    private List<AntennaCatalogue> catalogues(LocalDate day, Orbits product, Provenance provenance) {
        if (antennas.files().isEmpty()) {
            throw new ProblemException(
                    "the inputs hold no ANTEX file",
                    "Add the IGS antenna file that belongs to the orbits and clocks, such as igs20.atx.");
        }
        String frame = product.frame();
        AntennaMatch match = new AntennaMatch(day, frame, product.paths().keySet(), provenance.notes());
        String prefix = "igs" + frame.substring(Math.max(0, frame.length() - 2));
        List<InputFile> files = new ArrayList<>(antennas.files());
        files.sort(Comparator.comparing(
                file -> !file.name().toLowerCase(Locale.ROOT).startsWith(prefix)));
        List<AntennaCatalogue> catalogues = new ArrayList<>();
        List<String> general = new ArrayList<>();
        for (InputFile file : files) {
            AntennaCatalogue catalogue =
                    provenance.use(antennas.content(file, day).get());
            catalogues.add(catalogue);
            match.check(file.name(), catalogue);
            if (files.size() > 1
                    && catalogue.receiverIds().stream()
                            .anyMatch(id -> id.serial().isEmpty())) {
                general.add(file.name());
            }
        }
        if (general.size() > 1) {
            provenance
                    .notes()
                    .warn(
                            "several ANTEX files have type means; they were searched in the order "
                                    + String.join(", ", general),
                            "Give only the one that belongs to the orbits and clocks, beside any "
                                    + "individual calibrations.");
        }
        return catalogues;
    }

    private static boolean reaches(long[] times, LocalDate from, LocalDate until) {
        return times.length > 0
                && times[0] < Epoch.startOf(until).nanos()
                && times[times.length - 1] >= Epoch.startOf(from).nanos();
    }
}
