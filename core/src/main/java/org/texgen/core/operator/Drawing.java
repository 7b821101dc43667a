package org.texgen.core.operator;

import java.nio.ByteBuffer;
import java.util.List;
import org.texgen.core.image.Size;
import org.texgen.core.image.read.SvgImage;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;

/** An image file with no size of its own. The planner makes a {@link Bitmap} of it for each size that it is read at. */
public record Drawing(String path, Digest digest, ByteBuffer file, SvgImage image) implements Asset {
    public Bitmap at(Size size) {
        Digest sized = Digest.of("drawing")
                .add(digest)
                .add(size.width())
                .add(size.height())
                .build();
        try {
            return new Bitmap(path, sized, file, image.at(size), false, false, List.of());
        } catch (UserError e) {
            throw e.within("cannot draw " + describe());
        }
    }

    @Override
    public List<String> notes() {
        return image.notes();
    }
}
