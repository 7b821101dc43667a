package org.texgen.script.files;

import org.texgen.core.image.Pixels;
import org.texgen.core.plan.Planner;

/** One picture to draw in each frame, and where its pixels go. */
public record ExportedPicture(Planner.Request request, Pixels.Depth depth, Sink sink) {
    /** Takes pictures on a worker's thread. The pixels are used again once it returns. */
    public interface Sink {
        void accept(long frame, Pixels pixels);
    }

    /** Refuses a picture that could not be read back, before any time is spent on drawing it. */
    public ExportedPicture {
        Pixels.bytesFor(request.size(), depth);
    }
}
