package org.texgen.core.signal;

/**
 * The last stroke of the mouse, in uv.
 *
 * @param held whether the button is still down
 * @param fresh whether it went down in this frame
 */
public record Drag(double x, double y, double startX, double startY, boolean held, boolean fresh) {
    /** Before the first click, all is at the bottom left. */
    static final Drag NONE = new Drag(0, 1, 0, 1, false, false);

    /** The stroke one frame on. */
    Drag next(Devices devices) {
        if (devices.read(Channel.Mouse.DOWN).orElse(0) == 0) {
            return new Drag(x, y, startX, startY, false, false);
        }
        double nowX = devices.read(Channel.Mouse.X).orElse(x);
        double nowY = devices.read(Channel.Mouse.Y).orElse(y);
        return new Drag(nowX, nowY, held ? startX : nowX, held ? startY : nowY, true, !held);
    }
}
