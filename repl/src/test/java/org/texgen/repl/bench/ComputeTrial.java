package org.texgen.repl.bench;

import static org.lwjgl.opengl.GL43C.*;

import java.io.IOException;

/** The job that suits a compute shader best, 25 taps along a row from shared memory, and the same job as a filter. */
final class ComputeTrial {
    static final String FILTER = """
            filter('taps', { inputs: ['source'], glsl: `vec4 pixel(vec2 uv) {
              vec4 sum = vec4(0.0);
              for (int i = -12; i <= 12; i++) sum += texelFetch(sourceSampler, (ivec2(gl_FragCoord.xy) + ivec2(i, 0)) & 1023, 0);
              return sum / 25.0;
            }` })(solid('#48c'))
            """;

    private static final String COMPUTE = """
            #version 430 core
            layout(local_size_x = 256) in;
            layout(binding = 0) uniform sampler2D source;
            layout(binding = 0, rgba16) writeonly uniform image2D result;
            shared vec4 row[280];
            void main() {
              ivec2 at = ivec2(gl_GlobalInvocationID.xy);
              int own = int(gl_LocalInvocationID.x);
              row[own] = texelFetch(source, (at - ivec2(12, 0)) & 1023, 0);
              if (own < 24) row[own + 256] = texelFetch(source, (at + ivec2(244, 0)) & 1023, 0);
              barrier();
              vec4 sum = vec4(0.0);
              for (int i = 0; i < 25; i++) sum += row[own + i];
              imageStore(result, at, sum / 25.0);
            }
            """;

    private final int program = glCreateShaderProgramv(GL_COMPUTE_SHADER, COMPUTE);
    private final int source = texture();
    private final int result = texture();

    ComputeTrial() throws IOException {
        if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
            throw new IOException("this driver has no compute shaders");
        }
    }

    private static int texture() {
        int texture = glGenTextures();
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16, 1024, 1024, 0, GL_RGBA, GL_FLOAT, 0L);
        return texture;
    }

    double time() {
        return Workload.time(() -> {
            glUseProgram(program);
            glBindTexture(GL_TEXTURE_2D, source);
            glBindImageTexture(0, result, 0, false, 0, GL_WRITE_ONLY, GL_RGBA16);
            glDispatchCompute(4, 1024, 1);
            glFinish();
        });
    }
}
