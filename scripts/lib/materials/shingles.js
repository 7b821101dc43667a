export default subroutine(
  'shingles',
  {
    doc: 'An old roof of split slates, with rust stains and lichen.',
    example: 'materials.shingles()',
    params: {
      rows: { type: 'count', value: 10, min: 2, max: 24, doc: 'Rows along the shorter side, rounded up to even.' },
      color: { value: '#5c5e62', doc: 'The colour of an average slate.' },
      corner: { value: 0.02, min: 0, max: 0.2, doc: 'Rounds the lower corners. 0.2 gives fish scales.' },
      age: { value: 0.4, min: 0, max: 1, doc: 'Rust stains, and the marks of rain.' },
      lichen: { value: 0.45, min: 0, max: 1, doc: 'How much has grown on it.' },
    },
    tiles: true,
  },
  ({ rows, color, corner, age, lichen }) => {
    // A sheet of 16 slates, each chipped in its own way. A slate rises to its lower end, so it wins over the next row.
    const chips = cells(44, { seed: 1 }).multiply(noise(14, 6, 0.65, { seed: 2 }).smoothstep(0.35, 0.8));
    const outline = rect(0.448, 0.94, corner, 0.1).repeat(4).subtract(chips.multiply(0.42));
    const edge = outline.subtract(chips.multiply(0.2)).smoothstep(0.45, 0.85);
    const sheet = gradient('vertical').remap(0.1, 0.33).repeat(4).add(edge.multiply(0.016)).multiply(outline.threshold(0.45, 0));

    const roof = sheet.scatterGrid(rows, 2.2, {
      output: 'all', choices: 16, stagger: true, jitter: 0.06, spread: 2.2, variation: 0.025, lift: 0.012, tilt: 0.06, seed: 3,
    });
    const id = roof.channel('b');
    const rim = edge.mapTo(roof).invert();

    // Slate splits in thin steps. Each one shows another part of the same rock.
    const beds = noise([4, 12], 6, 0.55, { seed: 4 });
    const rock = merge(beds.posterize(14).mix(beds, 0.25), grunge('mottle', 0.8, 4, { seed: 5 }), noise([3, 6], 6, 0.72, { seed: 6 }));
    const face = rock.mapTo(roof, { id, scale: 1.1, angle: 70, randomOffset: 1, randomAngle: 90 });
    const [cleft, tone, ore] = [face.channel('r'), face.channel('g'), face.channel('b')];
    const relief = roof.channel('a').add(cleft.multiply(0.06)).add(0.17);

    const shelter = relief.ambientOcclusion(1.5, 0.015).invert();
    const iron = ore.mix(tone, 0.25).mix(age, 0.15).smoothstep(0.52, 0.64);
    const runs = shelter.streak(0.09).multiply(age);
    const spots = grunge('spots', lichen, 6, { seed: 8 }).warp(tone, 0.035).multiply(tone.smoothstep(0.35, 0.6));
    const joints = shelter.smoothstep(0.1, 0.6);
    const albedo = solid(color).layers(
      [id.colorize([0, '#66676a'], [0.25, '#76777a'], [0.5, '#808180'], [0.7, '#817e7f'], [0.9, '#8a8986'], [1, '#989792']), 'hard-light'],
      [tone, 'overlay', 0.42],
      [cleft.contrast(2), 'overlay', 0.3],
      [ore.colorize([0.55, '#6c6254'], [0.7, '#6a5440']), 'normal', iron.multiply(0.7)],
      ['#8e9090', 'normal', rim.multiply(tone).multiply(0.7)],
      [relief.curvature(2, 0.0015), 'overlay', 0.5],
      ['#504c44', 'multiply', runs],
      [ore.colorize([0.35, '#b0b4a6'], [0.55, '#8e947e'], [0.65, '#9c9058']), 'normal', spots.multiply(0.85)],
      ['#2c2c22', 'normal', joints.multiply(0.6)],
    );
    const roughness = tone.remap(0.35, 0.7).mix(0.95, spots.max(iron).max(joints));
    return material({ albedo, height: relief.add(tone.multiply(0.004)).add(spots.multiply(0.002)), roughness, masks: { id, joints, lichen: spots } });
  },
);
