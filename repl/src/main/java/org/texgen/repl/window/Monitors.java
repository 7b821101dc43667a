package org.texgen.repl.window;

import static org.lwjgl.glfw.GLFW.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFWVidMode;
import org.texgen.core.source.UserError;

/** The connected monitors. The primary one is the first. */
final class Monitors {
    record Monitor(long handle, String name, int x, int y, int width, int height, int refreshRate) {}

    private Monitors() {}

    private static List<Monitor> all() {
        List<Monitor> monitors = new ArrayList<>();
        PointerBuffer handles = glfwGetMonitors();
        while (handles != null && handles.hasRemaining()) {
            long handle = handles.get();
            GLFWVidMode mode = glfwGetVideoMode(handle);
            int[] x = new int[1];
            int[] y = new int[1];
            glfwGetMonitorPos(handle, x, y);
            if (mode != null) {
                String name = String.valueOf(glfwGetMonitorName(handle));
                monitors.add(new Monitor(handle, name, x[0], y[0], mode.width(), mode.height(), mode.refreshRate()));
            }
        }
        return monitors;
    }

    /** The monitor with this number, counted from 1, or with this in its name. */
    static Optional<Monitor> find(String choice) {
        List<Monitor> monitors = all();
        if (choice.matches("\\d{1,3}")) {
            int index = Integer.parseInt(choice) - 1;
            return index >= 0 && index < monitors.size() ? Optional.of(monitors.get(index)) : Optional.empty();
        }
        return monitors.stream()
                .filter(monitor -> monitor.name.toLowerCase(Locale.ROOT).contains(choice.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    static UserError unknown(String choice) {
        List<String> listed = new ArrayList<>();
        for (Monitor monitor : all()) {
            listed.add(listed.size() + 1 + " (" + monitor.name + ", " + monitor.width + "x" + monitor.height + ")");
        }
        return new UserError("there is no monitor '" + choice + "'. Connected: " + String.join(", ", listed));
    }

    /** The monitor that holds a point of the desktop, else the primary one. */
    static Optional<Monitor> at(int x, int y) {
        List<Monitor> monitors = all();
        return monitors.stream()
                .filter(it -> x >= it.x && x < it.x + it.width && y >= it.y && y < it.y + it.height)
                .findFirst()
                .or(() -> monitors.stream().findFirst());
    }
}
