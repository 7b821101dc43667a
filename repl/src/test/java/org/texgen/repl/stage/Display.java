package org.texgen.repl.stage;

/** An X server that a test has started. */
interface Display {
    /** Sends a command's windows here. */
    ProcessBuilder host(ProcessBuilder command);

    static ProcessBuilder send(ProcessBuilder command, String name) {
        command.environment().put("DISPLAY", name);
        command.environment().remove("WAYLAND_DISPLAY");
        command.environment().remove("XDG_SESSION_TYPE");
        return command;
    }
}
