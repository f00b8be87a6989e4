constants:
  - {place: &state [Розділ 1.1, Section 1.1], what: [Нормальний фізичний тиск, Normal pressure], formula: p_normal, printed: "1,0133e5", unit: Pa}
  - {place: *state, what: [Нормальний тиск у мм рт. ст., Normal pressure in mm of mercury], formula: p_normal / 133.3224, printed: "760", unit: mmHg}
  - {place: *state, what: [Технічна атмосфера, The technical atmosphere], formula: "column_pressure(1000, 10)", printed: "0,980665e5", unit: Pa}
  - {place: *state, what: [Технічна атмосфера в мм рт. ст., The technical atmosphere in mm of mercury], formula: 98066.5 / 133.3224, printed: "735,55", unit: mmHg}
  - {place: *state, what: [Температурний коефіцієнт барометра, A barometer's temperature coefficient], formula: 181.5e-6 - 9e-6, printed: "0,172e-3", unit: 1/K}
  - {place: *state, what: [Висота у формулах тропосфери, The height in the troposphere's formulas], formula: 288 / 0.0065, printed: "44300", unit: m}
  - {place: *state, what: [Показник степеня для тиску в тропосфері, The exponent for pressure in the troposphere], formula: 9.80665 / (287.05 * 0.0065), printed: "5,256"}
  - {place: *state, what: [Показник степеня для густини в тропосфері, The exponent for density in the troposphere], formula: 9.80665 / (287.05 * 0.0065) - 1, printed: "4,256"}
  - {place: *state, what: [Спад температури з висотою, The fall of temperature with height], formula: (288.15 - 216.65) / 11000, printed: "0,0065", unit: K/m}
  - {place: *state, what: [Потрійна точка води, The triple point of water], formula: 273.15 + 0.01, printed: "273,16", unit: K}
  - {place: *state, what: [Нуль шкали Цельсія, The zero of the Celsius scale], formula: 273.16 - 0.01, printed: "273,15", unit: K}
  - {place: *state, what: [Кипіння води за Фаренгейтом, Water's boiling point in Fahrenheit], formula: 32 + 100 * 9 / 5, printed: "212", unit: degF}
  - {place: [Розділ 1.2, Section 1.2], what: [Калорія, The calorie], formula: 4186.8 / 1000, printed: "4,187", unit: J}
  - {place: &air [Розділ 1.3, Section 1.3], what: [Газова стала повітря, The gas constant of air], formula: gas_constant(28.96), printed: "287", unit: J/(kg*K)}
  - {place: *air, what: [Ізохорна теплоємність повітря, Air's heat capacity at constant volume], formula: "isochoric_capacity(0.2871, 1.4)", printed: "0,718", unit: kJ/(kg*K)}
  - {place: *air, what: [Ізобарна теплоємність повітря, Air's heat capacity at constant pressure], formula: "1.4 * isochoric_capacity(0.2871, 1.4)", printed: "1,005", unit: kJ/(kg*K)}
  - {place: [Розділ 1.4, Section 1.4], what: [Універсальна газова стала, The universal gas constant], formula: p_normal * 22.414 / 273.15, printed: "8314", unit: J/(kmol*K)}
  - {place: [Розділ 3.5, Section 3.5], what: [Об’ємна теплоємність повітря, Air's heat capacity per normal cubic metre], formula: 1.004 * 1.293, printed: "1,298", unit: kJ/(m^3*K)}
notes:
  - place: [Розділи 3.3–3.5, Sections 3.3–3.5]
    text:
      uk: >-
        Сталі повітря k = 1,41, c_p = 1,005 кДж/(кг·К) і R = 287 Дж/(кг·К) не узгоджуються між собою: c_p = kR/(k − 1)
        дає 0,987, як у розділі 3.2, а значенню 1,005 відповідає k = 1,40. Тому робота, знайдена через c_p і через R,
        різниться майже на 2 %.
      en: >-
        The constants k = 1.41, c_p = 1.005 kJ/(kg·K) and R = 287 J/(kg·K) for air do not agree: c_p = kR/(k − 1) gives
        0.987, as in section 3.2, and 1.005 goes with k = 1.40. Work found from c_p and from R so differs by nearly 2 %.
    problems:
      - problembook/compressor-three-ways
      - problembook/gas-turbine-cycle
      - problembook/gas-turbine-fuel
      - problembook/constant-volume-turbine
      - problembook/cold-room
      - problembook/ice-maker
      - problembook/ice-rink
