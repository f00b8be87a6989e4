constants:
  - place: ["Розділ 3.3, формула (13)", "Section 3.3, formula (13)"]
    what: ["Коефіцієнт випромінювання абсолютно чорного тіла, Вт/(м²·К⁴)", "The black body's radiation coefficient, W/(m²·K⁴)"]
    formula: 2 * pi ** 5 * 1.380649e-23 ** 4 / (15 * 6.62607015e-34 ** 3 * 299792458 ** 2) * 100 ** 4
    printed: "5,67"
notes:
  - place: [Розділ 3.2, Section 3.2]
    problems: [processes/tube-length]
    text:
      uk: >-
        Текст відсилає до таблиці Д2.1, якої немає (це таблиця Д2), і називає рівняння подібності (10) рівнянням (9).
        Номер 1 мають дві різні таблиці.
      en: >-
        The text points to a table D2.1, which does not exist (it is table D2), and calls the similarity equation (10)
        equation (9). Two different tables are numbered 1.
  - place: ["Розділ 3.3, формула (15)", "Section 3.3, formula (15)"]
    problems: [processes/radiation-gap]
    text:
      uk: Зведеному ступеню чорноти приписано одиницю Вт/(м²·К⁴), хоча він безрозмірний.
      en: The effective emissivity is given the unit W/(m²·K⁴), though it is dimensionless.
