/** Internal. Sound from a file or a microphone, and what the audio signals measure in it. */
@NullMarked
package org.texgen.repl.devices.audio;

import org.jspecify.annotations.NullMarked;
