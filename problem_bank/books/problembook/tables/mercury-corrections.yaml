title: [Температурна поправка на 1000 мм ртутного стовпа, Temperature correction for 1000 mm of mercury]
place: ["Розділ 1.1, таблиця 1", "Section 1.1, table 1"]
columns:
  t: {unit: degC}
  x: {unit: mm}
# Mercury's expansion, less that of a glass scale.
identities: [x == (181.5e-6 - 9e-6) * t]
