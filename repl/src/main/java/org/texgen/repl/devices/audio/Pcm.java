package org.texgen.repl.devices.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.sound.sampled.AudioFormat;

/** Sound as frames of 16-bit little-endian samples, one for each channel. */
final class Pcm implements Samples {
    private final ByteBuffer data;
    private final AudioFormat format;

    Pcm(ByteBuffer data, AudioFormat format) {
        this.data = data.slice().order(ByteOrder.LITTLE_ENDIAN);
        this.format = format;
    }

    static AudioFormat format(float rate, int channels) {
        return new AudioFormat(rate, 16, channels, true, false);
    }

    AudioFormat format() {
        return format;
    }

    int frames() {
        return data.limit() / format.getFrameSize();
    }

    /** Up to {@code count} frames as they are stored. */
    byte[] bytes(int first, int count) {
        byte[] bytes = new byte[Math.min(count, frames() - first) * format.getFrameSize()];
        data.get(first * format.getFrameSize(), bytes);
        return bytes;
    }

    @Override
    public int rate() {
        return Math.round(format.getSampleRate());
    }

    @Override
    public float[] read(long first, int count) {
        float[] samples = new float[count];
        int channels = format.getChannels();
        long end = Math.min(frames(), first + count);
        for (long frame = Math.max(0, first); frame < end; frame++) {
            int sum = 0;
            for (int channel = 0; channel < channels; channel++) {
                sum += data.getShort(((int) frame * channels + channel) * Short.BYTES);
            }
            samples[(int) (frame - first)] = sum / (32_768f * channels);
        }
        return samples;
    }
}
