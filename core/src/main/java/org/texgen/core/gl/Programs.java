package org.texgen.core.gl;

import static org.lwjgl.opengl.GL41C.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL41C.GL_FALSE;
import static org.lwjgl.opengl.GL41C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL41C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL41C.GL_MAX_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL41C.GL_RENDERER;
import static org.lwjgl.opengl.GL41C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL41C.glAttachShader;
import static org.lwjgl.opengl.GL41C.glCompileShader;
import static org.lwjgl.opengl.GL41C.glCreateProgram;
import static org.lwjgl.opengl.GL41C.glCreateShader;
import static org.lwjgl.opengl.GL41C.glDeleteProgram;
import static org.lwjgl.opengl.GL41C.glDeleteShader;
import static org.lwjgl.opengl.GL41C.glFinish;
import static org.lwjgl.opengl.GL41C.glGetInteger;
import static org.lwjgl.opengl.GL41C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL41C.glGetProgrami;
import static org.lwjgl.opengl.GL41C.glGetShaderInfoLog;
import static org.lwjgl.opengl.GL41C.glGetShaderi;
import static org.lwjgl.opengl.GL41C.glGetString;
import static org.lwjgl.opengl.GL41C.glGetUniformBlockIndex;
import static org.lwjgl.opengl.GL41C.glGetUniformLocation;
import static org.lwjgl.opengl.GL41C.glLinkProgram;
import static org.lwjgl.opengl.GL41C.glProgramUniform1i;
import static org.lwjgl.opengl.GL41C.glShaderSource;
import static org.lwjgl.opengl.GL41C.glUniformBlockBinding;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL43C;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.texgen.core.glsl.Listing;
import org.texgen.core.plan.Step;
import org.texgen.core.shader.Sampler;
import org.texgen.core.shader.Shader;
import org.texgen.core.shader.SolidGlsl;
import org.texgen.core.shader.Uniforms;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;

/** The compiled shaders, by their structure. Renderers on contexts that share objects may share one, across threads. */
public final class Programs implements AutoCloseable {
    private static final int MOST_KEPT = 256;

    private final Map<Digest, Integer> programs = new LinkedHashMap<>(16, 0.75f, true);
    private final AtomicLong compiled = new AtomicLong();

    /** How many programs have been compiled so far. */
    public long compiled() {
        return compiled.get();
    }

    /** How many are alive. */
    public synchronized int size() {
        return programs.size();
    }

    private synchronized @Nullable Integer find(Digest key) {
        return programs.get(key);
    }

    /** The shader's program. Compiling takes no lock, so a slow one holds up no other thread. */
    int get(Shader shader) {
        Integer known = find(shader.key());
        if (known != null) {
            return known;
        }
        int limit = glGetInteger(GL_MAX_TEXTURE_IMAGE_UNITS);
        if (shader.samplers().size() > limit) {
            Step step = shader.draw().result();
            throw new UserError(
                    step.filter().name() + " reads " + shader.samplers().size() + " textures; this driver's limit is "
                            + limit,
                    step.filter().code().location());
        }
        if (shader.isCompute() && !Driver.current().hasComputeShaders()) {
            Step step = shader.draw().result();
            throw new UserError(
                    "a " + step.filter().kind().label()
                            + " needs OpenGL 4.3 for its compute shaders, and this driver has "
                            + Driver.current().version() + ". Textures work without them",
                    step.site());
        }
        int program =
                shader.covers() && String.valueOf(glGetString(GL_RENDERER)).contains("llvmpipe")
                        ? link(shader.relayingVertex(), shader.relayedFragment(), shader::mistake)
                        : link(shader.isCompute() ? null : shader.vertex(), shader.fragment(), shader::mistake);
        glUniformBlockBinding(program, glGetUniformBlockIndex(program, Uniforms.BLOCK), 0);
        for (int unit = 0; unit < shader.samplers().size(); unit++) {
            glProgramUniform1i(program, glGetUniformLocation(program, Sampler.name(unit)), unit);
        }
        // Another context may use the program only once this one has done with it.
        glFinish();
        compiled.incrementAndGet();
        return keep(shader.key(), program);
    }

    /** The program of one of the mesher's own steps. */
    int connecting(String step) {
        Digest key = Digest.of("connecting").add(step).build();
        Integer known = find(key);
        if (known != null) {
            return known;
        }
        int program = link(
                null, new Listing().add(SolidGlsl.connecting(step)), (listing, log) -> new IllegalStateException(log));
        glFinish();
        return keep(key, program);
    }

    private synchronized int keep(Digest key, int program) {
        Integer rival = programs.putIfAbsent(key, program);
        if (rival != null) {
            glDeleteProgram(program);
            return rival;
        }
        if (programs.size() > MOST_KEPT) {
            Iterator<Integer> oldestFirst = programs.values().iterator();
            glDeleteProgram(oldestFirst.next());
            oldestFirst.remove();
        }
        return program;
    }

    /** Compiles and links; with no vertex shader, as a compute shader. {@code mistake} makes the error from a listing and the driver's log. */
    static int link(@Nullable Listing vertex, Listing fragment, BiFunction<Listing, String, RuntimeException> mistake) {
        int program = glCreateProgram();
        try {
            attach(program, vertex == null ? GL43C.GL_COMPUTE_SHADER : GL_FRAGMENT_SHADER, fragment, mistake);
            if (vertex != null) {
                attach(program, GL_VERTEX_SHADER, vertex, mistake);
            }
            glLinkProgram(program);
            if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
                throw mistake.apply(fragment, glGetProgramInfoLog(program));
            }
            return program;
        } catch (RuntimeException e) {
            glDeleteProgram(program);
            throw e;
        }
    }

    private static void attach(
            int program, int kind, Listing listing, BiFunction<Listing, String, RuntimeException> mistake) {
        int shader = glCreateShader(kind);
        // A long text would overflow the small stack on which LWJGL encodes strings.
        ByteBuffer text = MemoryUtil.memUTF8(listing.text());
        try (MemoryStack stack = MemoryStack.stackPush()) {
            glShaderSource(shader, stack.pointers(text), (IntBuffer) null);
            glCompileShader(shader);
            if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
                throw mistake.apply(listing, glGetShaderInfoLog(shader));
            }
            glAttachShader(program, shader);
        } finally {
            MemoryUtil.memFree(text);
            glDeleteShader(shader);
        }
    }

    @Override
    public synchronized void close() {
        programs.values().forEach(program -> glDeleteProgram(program));
        programs.clear();
    }
}
