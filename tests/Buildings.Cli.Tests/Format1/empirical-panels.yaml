kind: building
units: {length: in, force: kip}
materials:
  steel: {E: 29500}
sections:
  w: {material: steel, A: 13, I: 480}
frame: {spans: [40 ft], storeys: [12 ft, 12 ft], columns: w, beams: w}
bays: {count: 4, spacing: 20 ft}
floors:
  panel:
    rules: north-american
    sheet: {material: steel, thickness: 0.0358, pitch: 6, developed-width: 8.2, width: 36, length: 20 ft}
    warping: 900
    interior-supports: 3
    fasteners: {purlin: {slip: 0.006, end-pattern: 1.33}, seam: {slip: 0.016, count: 12}}
    purlins: {A: 5}
roof:
  panel:
    rules: luttrell
    sheet: {material: steel, thickness: 0.0217, pitch: 2.67, developed-width: 2.9, length: 10 ft}
    test: {G: 15.7, length: 6 ft}
    unit-strength: 600 plf
    purlins: {A: 1.55}
walls: [{at: ends, stiffness: 400}]
loads:
  wind: [{surface: left-wall, pressure: 12 psf}]
