title: [Перегріта водяна пара, Superheated steam]
place: [Додаток 10, Appendix 10]
fluid: Water
keys: [p, t]
columns:
  p: {unit: MPa, property: pressure}
  t: {unit: degC, property: temperature}
  v: {unit: m^3/kg, property: volume}
  h: {unit: kJ/kg, property: enthalpy}
corrections:
  - column: v
    row: 2,0 350
    value: 0,139
    reason:
      uk: Надруковане число випадає з плавного ходу стовпця і не збігається з довідковими даними.
      en: The printed figure breaks the column’s smooth run and disagrees with reference data.
  - column: h
    row: 2,4 290
    value: '2988'
    reason:
      uk: Надруковане число випадає з плавного ходу стовпця і не збігається з довідковими даними.
      en: The printed figure breaks the column’s smooth run and disagrees with reference data.
  - column: h
    row: 2,4 340
    value: '3106'
    reason:
      uk: Надруковане число випадає з плавного ходу стовпця і не збігається з довідковими даними.
      en: The printed figure breaks the column’s smooth run and disagrees with reference data.
  - column: h
    row: 3,0 440
    value: '3322'
    reason:
      uk: Надруковане число випадає з плавного ходу стовпця і не збігається з довідковими даними.
      en: The printed figure breaks the column’s smooth run and disagrees with reference data.
  - column: h
    row: 3,2 320
    value: '3039'
    reason:
      uk: Надруковане число випадає з плавного ходу стовпця і не збігається з довідковими даними.
      en: The printed figure breaks the column’s smooth run and disagrees with reference data.
  - column: h
    row: 3,4 280
    value: '2927'
    reason:
      uk: Надруковане число випадає з плавного ходу стовпця і не збігається з довідковими даними.
      en: The printed figure breaks the column’s smooth run and disagrees with reference data.
  - column: v
    row: 3,4 320
    value: 0,0742
    reason:
      uk: У рядку 320 °C числа для 3,4–4,2 МПа зсунуто ліворуч із сусідніх стовпців.
      en: In the row for 320 °C, the figures for 3.4–4.2 MPa have slid left from the next columns.
  - column: h
    row: 3,4 320
    value: '3033'
    reason:
      uk: У рядку 320 °C числа для 3,4–4,2 МПа зсунуто ліворуч із сусідніх стовпців.
      en: In the row for 320 °C, the figures for 3.4–4.2 MPa have slid left from the next columns.
  - column: v
    row: 4,0 320
    value: 0,0620
    reason:
      uk: У рядку 320 °C числа для 3,4–4,2 МПа зсунуто ліворуч із сусідніх стовпців.
      en: In the row for 320 °C, the figures for 3.4–4.2 MPa have slid left from the next columns.
  - column: h
    row: 4,0 320
    value: '3016'
    reason:
      uk: У рядку 320 °C числа для 3,4–4,2 МПа зсунуто ліворуч із сусідніх стовпців.
      en: In the row for 320 °C, the figures for 3.4–4.2 MPa have slid left from the next columns.
  - column: v
    row: 4,2 320
    value: 0,0587
    reason:
      uk: У рядку 320 °C числа для 3,4–4,2 МПа зсунуто ліворуч із сусідніх стовпців.
      en: In the row for 320 °C, the figures for 3.4–4.2 MPa have slid left from the next columns.
  - column: v
    row: 4,2 460
    value: 0,0773
    reason:
      uk: Надруковане число випадає з плавного ходу стовпця і не збігається з довідковими даними.
      en: The printed figure breaks the column’s smooth run and disagrees with reference data.
