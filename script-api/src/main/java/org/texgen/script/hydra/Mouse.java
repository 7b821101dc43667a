package org.texgen.script.hydra;

import java.util.Collection;
import java.util.List;
import org.texgen.core.signal.DeviceChannel;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.Realm;

/** {@code mouse}: the pointer, in pixels from the top left. */
final class Mouse extends SketchObject {
    private final Variables variables;

    Mouse(Realm realm, Variables variables) {
        super(realm);
        this.variables = variables;
    }

    @Override
    Collection<String> names() {
        return List.of("x", "y");
    }

    @Override
    Value member(String name) {
        return variables.mouse(name.equals("x") ? DeviceChannel.Mouse.X : DeviceChannel.Mouse.Y);
    }

    @Override
    public String describe() {
        return "mouse";
    }
}
