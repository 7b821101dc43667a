package org.texgen.core.shader;

import java.time.LocalDateTime;
import java.util.function.Function;
import org.texgen.core.lookup.Lookups;
import org.texgen.core.signal.DeviceChannel;
import org.texgen.core.signal.Devices;
import org.texgen.core.signal.MouseDrag;

/**
 * What the translation of another tool's shader reads, under names that the shader's own inputs can't hide. Packed
 * graphs hold translated GLSL, so these names keep their meanings.
 */
final class ForeignNames {
    private ForeignNames() {}

    static void declare(Bindings names, int stage) {
        names.alias("tg_stage", Integer.toString(stage));
        names.alias("tg_pixelUv", "tg_uv");
        names.size("tg_outputSize", Dependency.PICTURE_SIZE, now -> names.step.size());
        names.number(
                "float", "tg_time", Dependency.TIME, now -> now.moment().tick().time());
        names.number(
                "float",
                "tg_timeDelta",
                Dependency.TIME_DELTA,
                now -> now.frame() == 0 ? 0 : now.moment().timeDelta());
        names.number("int", "tg_frame", Dependency.FRAME, now -> (double) now.frame());
        names.uniform(
                "vec4", "tg_date", Dependency.DATE, now -> date(now.moment().date()));
        names.uniform("vec2", "tg_mouse", Dependency.MOUSE, now -> new double[] {
            now.moment().devices().read(DeviceChannel.Mouse.X).orElse(0.5),
            now.moment().devices().read(DeviceChannel.Mouse.Y).orElse(0.5)
        });
        names.uniform(
                "vec4", "tg_drag", Dependency.DRAG, now -> drag(now.moment().drag()));
        sound(names, "tg_spectrum", Devices::spectrum);
        sound(names, "tg_waveform", Devices::waveform);
        sound(names, "tg_amplitudes", devices -> devices.analyser().amplitudes());
        sound(names, "tg_frequencyData", devices -> devices.analyser().frequencyData());
        sound(names, "tg_timeDomainData", devices -> devices.analyser().timeDomainData());
    }

    private static double[] date(LocalDateTime date) {
        return new double[] {
            date.getYear(),
            date.getMonthValue(),
            date.getDayOfMonth(),
            date.toLocalTime().toNanoOfDay() / 1e9
        };
    }

    /** As Shadertoy's iMouse, in fractions of the picture from the bottom left. */
    private static double[] drag(MouseDrag drag) {
        return new double[] {
            drag.x(),
            1 - drag.y(),
            drag.startX() * (drag.held() ? 1 : -1),
            (1 - drag.startY()) * (drag.fresh() ? 1 : -1)
        };
    }

    private static void sound(Bindings names, String name, Function<Devices, float[]> samples) {
        if (names.wants(name)) {
            String sampler = names.builder.add(new Sampler(
                    new SamplerSource.Made(
                            now -> Lookups.row(samples.apply(now.moment().devices()))),
                    Sampler.Mode.TABLE));
            names.function("float", name, "float tg_x", "textureLod(" + sampler + ", vec2(tg_x, 0.5), 0.0).r");
        }
    }
}
