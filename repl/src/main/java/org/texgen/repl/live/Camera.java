package org.texgen.repl.live;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.texgen.core.value.Num;
import org.texgen.core.value.Word;
import org.texgen.script.Scene;

/** Moves round a material by overriding the parameters of its lit view. One that the script animates is left alone. */
final class Camera {
    private Camera() {}

    /** Turns the shape as a hand would: the camera goes the other way. */
    static Look orbit(Look look, Composition shown, double right, double down, double distanceFactor) {
        Look turned = move(look, shown, "yaw", yaw -> Math.IEEEremainder(yaw - right, 360));
        Look tilted = move(turned, shown, "pitch", pitch -> pitch + down);
        return move(tilted, shown, "distance", distance -> distance * distanceFactor);
    }

    private static Look move(Look look, Composition shown, String parameter, DoubleUnaryOperator change) {
        String path = Scene.VIEW + parameter;
        Control control = shown.control(path).orElse(null);
        if (control == null || control.numbers().isEmpty()) {
            return look;
        }
        // The look is ahead of the control when several moves go into one picture.
        Look.Setting set = look.overrides().get(path);
        double from = set != null && set.value() instanceof Num number
                ? number.value()
                : control.numbers().get(0);
        double to = Math.max(control.min(), Math.min(control.max(), change.applyAsDouble(from)));
        return to == from ? look : look.set(path, Look.Setting.of(Math.round(to * 100) / 100.0));
    }

    static Look reset(Look look) {
        return look.unset(Scene.VIEW + "yaw").unset(Scene.VIEW + "pitch").unset(Scene.VIEW + "distance");
    }

    static Look nextShape(Look look, Composition shown) {
        String path = Scene.VIEW + "shape";
        Control control = shown.control(path).orElse(null);
        if (control == null) {
            return look;
        }
        Look.Setting set = look.overrides().get(path);
        List<String> shapes = control.options();
        int now = shapes.indexOf(set != null && set.value() instanceof Word word ? word.text() : control.text());
        return look.set(path, Look.Setting.of(shapes.get((now + 1) % shapes.size())))
                .withFlat(false);
    }
}
