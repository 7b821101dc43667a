package org.texgen.repl.devices;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The command line's choice of live inputs: a picocli mixin. */
public final class DeviceOptions {
    @Option(
            names = "--osc",
            paramLabel = "PORT",
            converter = Port.class,
            description = "Listen for OSC on this UDP port; 0 picks a free one.")
    @Nullable
    Integer oscPort;

    @Option(
            names = "--osc-host",
            paramLabel = "ADDRESS",
            description = "The address that --osc listens on (default: 127.0.0.1, this machine only).")
    String oscHost = "127.0.0.1";

    @Option(
            names = "--midi",
            paramLabel = "NAME",
            description = "Use only the MIDI inputs whose names contain this. Repeatable.")
    List<String> midiNames = new ArrayList<>();

    @Option(
            names = "--audio",
            paramLabel = "DEVICE|FILE",
            description = "Listen to an audio input ('default', or part of its name), or play a file.")
    @Nullable
    String audio;

    static final class Port implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > 65_535) {
                throw new TypeConversionException("'" + text + "' is not a port from 0 to 65535");
            }
            return Integer.valueOf(text);
        }
    }
}
