package org.texgen.core.signal;

/** What Web Audio's AnalyserNode gives of the audio input, as far as Shadertoy takes it: bytes, as fractions of 255. */
public interface Analyser {
    Analyser SILENT = new Analyser() {
        @Override
        public float[] frequencyData() {
            return new float[1];
        }

        @Override
        public float[] timeDomainData() {
            return new float[] {128 / 255f};
        }
    };

    /** The bins up to 11,025 Hz, from -100 dB to -30 dB. Any length from 1. */
    float[] frequencyData();

    /** Samples at 44,100 Hz, from -1 to 1. Any length from 1. */
    float[] timeDomainData();

    /** The same samples' bins up to 22,050 Hz as Bonzomatic has them: with no window, and 2 for a full sine. Any length from 1. */
    default float[] amplitudes() {
        return new float[1];
    }
}
