// Six octaves of Perlin noise.
show(noise(4, 6));
