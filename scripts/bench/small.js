// A small script, for the time of a whole render.
show(noise(4, 6).colorize('#123', '#fc8').blur(0.002));
