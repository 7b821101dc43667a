package org.texgen.script.binding;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3i;
import org.texgen.core.graph.FixedSize;
import org.texgen.core.graph.GraphWalk;
import org.texgen.core.graph.Labelled;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.image.Dds;
import org.texgen.core.image.OutputFile;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Arguments;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.Signature;
import org.texgen.core.signal.Moment;
import org.texgen.core.solid.SolidDeclaration;
import org.texgen.core.solid.SolidKind;
import org.texgen.core.solid.SolidSettings;
import org.texgen.core.solid.ViewKind;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Value;
import org.texgen.script.module.CallSite;
import org.texgen.script.runtime.Execution;
import org.texgen.script.runtime.Realm;

/** Volumes, surfaces and terrain as scripts make and save them. */
public final class Solids {
    private Solids() {}

    static Stream<NativeFunction> globals(RealmBindings bindings) {
        return Stream.of(SolidKind.VOLUME, SolidKind.SURFACE, SolidKind.TERRAIN)
                .map(kind -> NativeFunction.of(kind.label(), 1, arguments -> define(kind, arguments.get(0), bindings)));
    }

    /** A volume, surface or terrain; or, where its inputs have no textures yet, the function that makes one. */
    private static Value define(SolidKind kind, Value declaration, RealmBindings bindings) {
        DefinitionFunctions definitions = new DefinitionFunctions(bindings);
        CallSite site = definitions.site();
        Filter filter;
        try {
            filter = definitions.read(
                    kind.label(),
                    Signature.CUSTOM,
                    kind,
                    SolidDeclaration.asFilter(kind, declaration),
                    declaration,
                    site);
        } catch (UserError e) {
            throw e.within(kind.label());
        }
        NativeFunction make = new NativeFunction(kind.label(), arguments -> make(filter, arguments, bindings.realm()));
        return filter.signature().params().stream().anyMatch(Param::isRequired)
                ? make
                : make.body().apply(List.of());
    }

    public static boolean isSolid(Value value) {
        return value instanceof Node node && !node.kind().makesTexture();
    }

    /** Whether the filter is a view of a solid through a camera. */
    static boolean isCameraView(Filter filter) {
        return filter.kind() == ViewKind.VIEW
                && filter.signature().param("camera").isPresent();
    }

    /** Its label lets overrides reach its parameters before the script has given it one. */
    private static Node make(Filter filter, List<Value> passed, Realm realm) {
        Execution.current().countNode();
        Arguments arguments = filter.signature().bind(passed, realm.assets());
        try {
            SolidSettings.check((SolidKind) filter.kind(), arguments);
        } catch (UserError e) {
            throw e.within(filter.name());
        }
        return Labelled.implicitly(new Operation(filter, arguments, realm.callSite()), filter.name());
    }

    static Node view(Node solid, Fields options, Builtins builtins) {
        return Labelled.asView(new SolidViewBuilder(solid, builtins).view(options));
    }

    /** The call of a filter. Only an atlas changes: it gets the size at which a pixel is a voxel. */
    static Node fitted(Node view, Filter filter, Arguments arguments) {
        if (filter.kind() != ViewKind.VIEW || !arguments.signature().name().equals("atlas")) {
            return view;
        }
        Vector3i voxels = settings((Node) arguments.get("source")).voxels();
        int columns = (int) Math.ceil(Math.sqrt(voxels.z));
        return new FixedSize(view, new Size(columns * voxels.x, (voxels.z + columns - 1) / columns * voxels.y), null);
    }

    static Operation operationOf(Node node) {
        return (Operation) GraphWalk.unwrap(node, wrapper -> true);
    }

    /** Only for those of its settings that do not move. */
    static SolidSettings settings(Node solid) {
        return SolidSettings.of(operationOf(solid).arguments(), Moment.start());
    }

    /** The surface or terrain that a picture is, or that it is the view of. */
    public static Optional<Node> meshIn(Value picture) {
        Value subject = Pictures.cameraView(picture)
                .map(view -> view.get(view.signature().params().get(0).name()))
                .orElse(picture);
        return subject instanceof Node node && SolidKind.isMesh(node.kind()) ? Optional.of(node) : Optional.empty();
    }

    public static boolean isVolume(Value value) {
        return value instanceof Node node && node.kind() == SolidKind.VOLUME;
    }

    /** The slices of a volume, side by side. */
    public static Node atlas(Node volume, Builtins builtins) {
        return builtins.texture("atlas", volume);
    }

    /** Writes a 3D DDS from the pixels of an {@link #atlas}. */
    public static void writeVolume(Node atlas, Pixels pixels, Path file) {
        Vector3i voxels =
                settings((Node) operationOf(atlas).arguments().get("source")).voxels();
        OutputFile.write(file, out -> Dds.encodeVolume(pixels, new Size(voxels.x, voxels.y), voxels.z, out));
    }
}
