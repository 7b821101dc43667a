package org.texgen.core.gl.context;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL41C;

class HeadlessContextTest {
    @Test
    void offersTheCoreProfileOfVersion41() {
        try (HeadlessContext context = HeadlessContext.open()) {
            assertThat(GL.getCapabilities().OpenGL41).isTrue();
            assertThat(GL41C.glGetInteger(GL41C.GL_CONTEXT_PROFILE_MASK)).isEqualTo(GL41C.GL_CONTEXT_CORE_PROFILE_BIT);
        }
    }

    @Test
    void onlyASharedContextSeesTheTexturesOfAnother() {
        try (HeadlessContext first = HeadlessContext.open()) {
            int texture = GL41C.glGenTextures();
            GL41C.glBindTexture(GL41C.GL_TEXTURE_2D, texture);
            GL41C.glFinish();
            GlContext shared = first.newShared();

            assertThat(CompletableFuture.supplyAsync(() -> {
                                try (shared) {
                                    shared.makeCurrent();
                                    return GL41C.glIsTexture(texture);
                                }
                            })
                            .join())
                    .isTrue();
            assertThat(CompletableFuture.supplyAsync(() -> {
                                try (HeadlessContext second = HeadlessContext.open()) {
                                    return GL41C.glIsTexture(texture);
                                }
                            })
                            .join())
                    .isFalse();
            assertThat(GL41C.glIsTexture(texture)).isTrue();
        }
    }
}
