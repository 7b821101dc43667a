package org.texgen.repl.devices.audio;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** Sounds from formulas of the time in seconds. */
final class Sounds {
    private Sounds() {}

    static DoubleUnaryOperator sine(double hz, double amplitude) {
        return t -> amplitude * Math.sin(2 * Math.PI * hz * t);
    }

    static byte[] samples(int rate, double seconds, DoubleUnaryOperator formula) {
        ByteBuffer data = ByteBuffer.allocate(2 * (int) (rate * seconds)).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; data.hasRemaining(); i++) {
            data.putShort((short) Math.round(32_767 * formula.applyAsDouble((double) i / rate)));
        }
        return data.array();
    }

    static Path wav(Path folder, int rate, double seconds, DoubleUnaryOperator formula) throws IOException {
        byte[] data = samples(rate, seconds, formula);
        Path file = Files.createTempFile(folder, "sound", ".wav");
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(data), Pcm.format(rate, 1), data.length / 2),
                AudioFileFormat.Type.WAVE,
                file.toFile());
        return file;
    }
}
