title: [Повне осушення вологої пари, Drying wet steam completely]
topic: steam
source: {place: [Задача 1.5 №19, Problem 1.5 no. 19]}
statement:
  - uk: >-
      Пара має тиск {p} і ступінь сухості {x}. Скільки теплоти на 1 кг пари потрібно, щоб за цього тиску випарувати
      всі краплі?
    en: >-
      Steam is at {p} with a dryness {x}. How much heat per kilogram of it will evaporate all the droplets at that
      pressure?
method:
  - uk: Властивості беріть із таблиць води і водяної пари. Тиски абсолютні.
    en: Take the properties from steam tables. Pressures are absolute.
variants: {scheme: generated}
given:
  - {key: p, name: [Тиск, Pressure], unit: MPa, value: 1.1, range: [0.5, 2.5, 0.1]}
  - {key: x, name: [Ступінь сухості, Dryness], value: 0.8, range: [0.7, 0.9, 0.02]}
steps:
  - key: r
    name: [Теплота пароутворення, Latent heat]
    unit: kJ/kg
    ask: optional
    formula: latent_heat(p)
  - key: q
    name: [Питома теплота, Heat per kilogram]
    unit: kJ/kg
    formula: r * (1 - x)
    mistakes:
      - formula: r * x
        hint: [Переплутано ступінь сухості та вологість., Dryness and moisture are mixed up.]
      - formula: dry_steam_enthalpy(p) * (1 - x)
        hint: ['Потрібна теплота пароутворення, а не ентальпія сухої пари.', 'The latent heat is wanted, not the dry
            steam’s enthalpy.']
checks:
  - near(boiling_water_enthalpy(p) + x * r + q, dry_steam_enthalpy(p))
examples:
  - printed:
      r: '2000'
      q: '400'
