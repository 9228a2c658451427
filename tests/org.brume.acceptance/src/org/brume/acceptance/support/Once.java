package org.brume.acceptance.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Makes each value once, while tests that need other values go on. */
final class Once<K, V> {
    private final Map<K, List<V>> slots = new ConcurrentHashMap<>();

    V get(K key, Supplier<V> maker) {
        List<V> slot = slots.computeIfAbsent(key, unused -> new ArrayList<>());
        synchronized (slot) {
            if (slot.isEmpty()) {
                slot.add(maker.get());
            }
            return slot.get(0);
        }
    }
}
