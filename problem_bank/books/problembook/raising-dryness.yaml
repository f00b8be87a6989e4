title: [Підсушування вологої пари, Making wet steam drier]
topic: steam
source: {place: [Задача 1.5 №18, Problem 1.5 no. 18]}
statement:
  - uk: >-
      Вологу пару підсушують за сталого тиску {p}: її ступінь сухості зростає від {x_1} до {x_2}. Скільки теплоти
      йде на 1 кг пари?
    en: >-
      Wet steam is partly dried at a constant pressure {p}: its dryness rises from {x_1} to {x_2}. How much heat does
      a kilogram take?
method:
  - uk: Властивості беріть із таблиць води і водяної пари. Тиски абсолютні.
    en: Take the properties from steam tables. Pressures are absolute.
variants: {scheme: generated}
given:
  - {key: p, name: [Тиск, Pressure], unit: MPa, value: 3, range: [1, 6, 0.5]}
  - {key: x_1, name: [Ступінь сухості в точці 1, Dryness at point 1], value: 0.7, range: [0.55, 0.75, 0.05]}
  - {key: x_2, name: [Ступінь сухості в точці 2, Dryness at point 2], value: 0.91, range: [0.85, 0.98, 0.01]}
steps:
  - key: r
    name: [Теплота пароутворення, Latent heat]
    unit: kJ/kg
    ask: optional
    formula: latent_heat(p)
  - key: q
    name: [Питома теплота, Heat per kilogram]
    unit: kJ/kg
    formula: r * (x_2 - x_1)
    mistakes:
      - formula: dry_steam_enthalpy(p) * (x_2 - x_1)
        hint: ['Потрібна теплота пароутворення, а не ентальпія сухої пари.', 'The latent heat is wanted, not the dry
            steam’s enthalpy.']
checks:
  - near(dryness_at_ph(p, boiling_water_enthalpy(p) + x_1 * r + q), x_2)
examples:
  - printed:
      r: '1796'
      q: 377,16
