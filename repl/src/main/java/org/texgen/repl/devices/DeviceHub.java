package org.texgen.repl.devices;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.texgen.core.signal.Analyser;
import org.texgen.core.signal.DeviceChannel;
import org.texgen.core.signal.Devices;
import org.texgen.core.thread.Threads;
import org.texgen.repl.devices.audio.AudioInput;
import org.texgen.repl.devices.midi.MidiInput;
import org.texgen.repl.devices.midi.MidiLearning;
import org.texgen.repl.devices.osc.OscServer;

/** All the live inputs but the mouse. A device that is missing is a message, and its channels stay silent. */
public final class DeviceHub implements Devices, AutoCloseable {
    private final @Nullable AudioInput audio;
    private final @Nullable OscServer osc;
    private final MidiInput midi;
    private final OneTimeHint oscHint;
    private final OneTimeHint audioHint;

    private DeviceHub(DeviceOptions options, DeviceHost host) {
        // First, because it alone can throw, and nothing must be left running then.
        audio = options.audio == null ? null : AudioInput.open(options.audio, host);
        midi = new MidiInput(options.midiNames, host);
        if (!options.midiNames.isEmpty()) {
            midi.start();
        }
        osc = options.oscPort == null ? null : OscServer.open(options.oscHost, options.oscPort, host);
        oscHint = new OneTimeHint(
                options.oscPort == null, "osc.value keeps its default: start texgen with --osc PORT", host);
        audioHint = new OneTimeHint(
                audio == null, "audio is silent: start texgen with --audio default or --audio FILE", host);
    }

    /**
     * Opens what the options ask for. With no {@code --midi}, every MIDI input is opened once one is needed.
     *
     * @throws org.texgen.core.source.UserError if {@code --audio} names a file that can't be read
     */
    public static DeviceHub open(DeviceOptions options, DeviceHost host) {
        return new DeviceHub(options, host);
    }

    /** The names of the MIDI inputs that are plugged in. */
    public static List<String> midiInputs() {
        return MidiInput.names();
    }

    /** The names of the audio inputs that are plugged in. */
    public static List<String> audioInputs() {
        return AudioInput.names();
    }

    /** The bindings of MIDI controls to override paths. Asking for them opens the MIDI inputs. */
    public MidiLearning learning() {
        midi.start();
        return midi.learning();
    }

    @Override
    public OptionalDouble read(DeviceChannel channel) {
        if (channel instanceof DeviceChannel.Mouse) {
            return OptionalDouble.empty();
        }
        if (channel instanceof DeviceChannel.Osc address) {
            oscHint.give();
            return osc == null ? OptionalDouble.empty() : osc.read(address);
        }
        if (channel instanceof DeviceChannel.Audio
                || channel instanceof DeviceChannel.AudioBand
                || channel instanceof DeviceChannel.BarkBand) {
            return sound().read(channel);
        }
        midi.start();
        return midi.read(channel);
    }

    @Override
    public float[] spectrum() {
        return sound().spectrum();
    }

    @Override
    public Analyser analyser() {
        return sound().analyser();
    }

    @Override
    public float[] waveform() {
        return sound().waveform();
    }

    private Devices sound() {
        audioHint.give();
        return audio == null ? Devices.NONE : audio.now();
    }

    @Override
    public void close() {
        if (osc != null) {
            osc.close();
        }
        if (audio != null) {
            audio.close();
        }
        midi.close();
    }

    /** Says once why an input that a script reads does nothing. */
    private static final class OneTimeHint {
        private final AtomicBoolean due;
        private final String text;
        private final DeviceHost host;

        OneTimeHint(boolean due, String text, DeviceHost host) {
            this.due = new AtomicBoolean(due);
            this.text = text;
            this.host = host;
        }

        void give() {
            if (due.compareAndSet(true, false)) {
                // The reader may be the render thread, which must not wait for a terminal.
                Threads.start("device-hint", () -> host.message(text));
            }
        }
    }
}
