package org.texgen.repl.conformance;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.foreign.ShaderFile;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.SourceText;
import org.texgen.repl.Fuzzing;

class ShaderFuzzTest {
    private static final List<String> SEEDS = List.of("""
            /*{"ISFVSN":"2","INPUTS":[{"NAME":"a","TYPE":"image"},{"NAME":"b","TYPE":"float","MIN":0,"MAX":2,"DEFAULT":1},
            {"NAME":"c","TYPE":"long","VALUES":[1,2],"LABELS":["x"]},{"NAME":"d","TYPE":"audioFFT","MAX":4},
            {"NAME":"e","TYPE":"point2D","DEFAULT":[0,1]}],"PERSISTENT_BUFFERS":["t"],"IMPORTED":{},
            "PASSES":[{"TARGET":"t","FLOAT":true,"WIDTH":"max($WIDTH*$b,$c)"},{}]}*/
            void main(){float q;gl_FragColor=IMG_THIS_PIXEL(a)+IMG_PIXEL(t,e)*pow(b,3.);}""", """
            {"Shader":{"renderpass":[{"type":"common","code":"#define K 1"},{"type":"buffer","name":"Buf A",
            "outputs":[{"id":257}],"code":"void mainImage(out vec4 c,vec2 p){}"},{"type":"image","inputs":[
            {"channel":0,"ctype":"buffer","id":257,"sampler":{"filter":"mipmap","wrap":"repeat"}},
            {"channel":1,"ctype":"texture","src":"m/a.png"}],"code":"void mainImage(){texture(iChannel0)}"}]}}""", """
            #extension GL_OES_x : enable
            uniform vec2 u_resolution,k=vec2(1.,2);uniform sampler2D u_buffer0,u_tex0;layout(location=0) out vec4 o;
            uniform float[2] w;uniform struct S{int n[2];}s;uniform B{mat2 m;};uniform sampler2D u_buffer1; // 0.5
            #define N (1<<2)
            #ifdef BUFFER_0
            float noise2(vec2 p){return 1.;}
            #elif N>3&&!defined(BUFFER_1)
            #include "gone"
            #endif
            in vec2 v;float f(){return 1;}void main(){o=texture2D(u_tex0,v)+iMouse;}""", """
            /*{"inputs":["a",{"name":"b","value":"#fff"}],"params":{"n":{"value":2,"type":"int"},"g":{"type":"gradient"},
            "m":{"options":["x","y"],"codes":[1,2]}},"lets":{"w":"ceil(width/n)"},"lookup":"hash",
            "passes":[{"name":"s","repeat":"n>1?2:m","width":"w","persistent":true},{}]}*/
            vec4 pixel(vec2 uv){return a()+s(uv)+g(w);}""", """
            uniform ivec2 n,m/* = ivec2(1,2) */; // = ivec2(4); // both
            uniform float a; //=.5 soft
            uniform sampler2D luma;vec4 transition(vec2 p){return mix(getFromColor(p),getToColor(p*ratio),progress*a);}""", """
            uniform float fGlobalTime;uniform sampler1D texFFT,texFFTSmoothed;uniform sampler2D texPreviousFrame,texNoise;
            out vec4 o;void main(){o=texture(texFFTSmoothed,fGlobalTime)+texture(texPreviousFrame,vec2(0))+texture(texNoise,o.xy);}""");

    @Test
    void theReadersSurviveJazzer(@TempDir Path folder) throws IOException {
        // A seed that is refused would lead the search nowhere.
        SEEDS.forEach(seed -> ShaderFile.read(new SourceFiles(), folder.resolve("seed"), new SourceText("seed", seed)));
        Fuzzing.run(
                ShaderFuzzTarget.class,
                "org.texgen.core.foreign.**:org.texgen.core.operator.**:org.texgen.core.glsl.**",
                400,
                SEEDS.stream()
                        .map(seed -> seed.getBytes(StandardCharsets.UTF_8))
                        .toList(),
                folder);
    }
}
