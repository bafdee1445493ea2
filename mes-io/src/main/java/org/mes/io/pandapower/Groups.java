package org.mes.io.pandapower;

import java.util.HashMap;
import java.util.Map;

/** Sets of buses that are joined. */
final class Groups {
    private final Map<String, String> parent = new HashMap<>();

    String of(String bus) {
        String root = bus;
        for (String next = parent.get(root); next != null; next = parent.get(root)) {
            parent.put(root, parent.getOrDefault(next, next));
            root = next;
        }
        return root;
    }

    void join(String one, String other) {
        if (!of(one).equals(of(other))) {
            parent.put(of(one), of(other));
        }
    }
}
