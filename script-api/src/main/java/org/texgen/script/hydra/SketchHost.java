package org.texgen.script.hydra;

import org.texgen.core.image.Size;
import org.texgen.core.plan.Planner;
import org.texgen.core.signal.Moment;

/** What a sketch can see of the program that runs it. Any thread may ask. */
public interface SketchHost {

    /** The size of a picture that has none of its own. */
    default Size pictureSize() {
        return Planner.FILE_SIZE;
    }

    /** The clock and the devices, for code that reads them while it is evaluated. */
    default Moment now() {
        return Moment.start();
    }
}
