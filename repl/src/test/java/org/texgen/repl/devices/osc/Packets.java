package org.texgen.repl.devices.osc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** OSC packets: messages as liblo encodes them, and bundles around them. */
public final class Packets {
    private Packets() {}

    static byte[] message(String... addressTypesValues) {
        return oscsend(List.of("-"), addressTypesValues);
    }

    public static void send(int port, String... addressTypesValues) {
        oscsend(List.of("127.0.0.1", String.valueOf(port)), addressTypesValues);
    }

    private static byte[] oscsend(List<String> target, String... arguments) {
        List<String> command = new ArrayList<>(List.of("oscsend"));
        command.addAll(target);
        command.addAll(List.of(arguments));
        try {
            Process process = new ProcessBuilder(command).start();
            byte[] packet = process.getInputStream().readAllBytes();
            assertThat(process.onExit().join().exitValue()).as("%s", command).isZero();
            return packet;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] bundle(long timeTag, byte[]... elements) {
        int length =
                Arrays.stream(elements).mapToInt(element -> 4 + element.length).sum();
        ByteBuffer bundle = ByteBuffer.allocate(16 + length);
        bundle.put(ascii("#bundle\0")).putLong(timeTag);
        for (byte[] element : elements) {
            bundle.putInt(element.length).put(element);
        }
        return bundle.array();
    }

    static byte[] ascii(String bytes) {
        return bytes.getBytes(StandardCharsets.ISO_8859_1);
    }
}
