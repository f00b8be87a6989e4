constants:
  - {place: &pressure ["Лабораторна робота 1, розділ 1.2", "Lab 1, section 1.2"], what: [Міліметр водяного стовпа, A millimetre of water], formula: "column_pressure(1000, 0.001)", printed: "9,81", unit: Pa}
  - {place: *pressure, what: [Міліметр ртутного стовпа, A millimetre of mercury], formula: "column_pressure(13595.1, 0.001)", printed: "133", unit: Pa}
  - {place: *pressure, what: [Технічна атмосфера в паскалях, The technical atmosphere in pascals], formula: "column_pressure(1000, 10)", printed: "9,81e4", unit: Pa}
  - {place: *pressure, what: [Технічна атмосфера в мегапаскалях, The technical atmosphere in megapascals], formula: "column_pressure(1000, 10) / 1e6", printed: "0,0981", unit: MPa}
  - {place: *pressure, what: [Технічна атмосфера в барах, The technical atmosphere in bars], formula: "column_pressure(1000, 10) / 1e5", printed: "0,980665", unit: bar}
  - {place: *pressure, what: [Технічна атмосфера в мм рт. ст., The technical atmosphere in mm of mercury], formula: 98066.5 / 133.3224, printed: "735,55", unit: mmHg}
  - {place: *pressure, what: [Фізична атмосфера в технічних, The standard atmosphere in technical ones], formula: p_normal / 98066.5, printed: "1,033", unit: at}
  - {place: *pressure, what: [Фізична атмосфера в мм рт. ст., The standard atmosphere in mm of mercury], formula: p_normal / 133.3224, printed: "760", unit: mmHg}
  - {place: *pressure, what: [Фізична атмосфера в паскалях, The standard atmosphere in pascals], formula: p_normal, printed: "1,01e5", unit: Pa}
  - {place: *pressure, what: [Бар у мм рт. ст., A bar in mm of mercury], formula: 1e5 / 133.3224, printed: "750,06", unit: mmHg}
  - {place: *pressure, what: [Бар у метрах водяного стовпа, A bar in metres of water], formula: 1e5 / 9806.65, printed: "10,1972", unit: mH2O}
  - {place: [Формула (1.8), Formula (1.8)], what: [Нуль шкали Цельсія, The zero of the Celsius scale], formula: 273.15, printed: "273,16", unit: K}
  - {place: [Формула (1.11), Formula (1.11)], what: [Універсальна газова стала, The universal gas constant], formula: R_universal, printed: "8314,2", unit: J/(kmol*K)}
  - {place: &points [Таблиця 1.1, Table 1.1], what: ["Тиск кипіння водню за 17,042 К", Hydrogen’s boiling pressure at 17.042 K], formula: 25 / 76 * p_normal / 1000, printed: "33,380", unit: kPa}
  - place: *points
    what: [Тиск кипіння водню в мм рт. ст., Hydrogen’s boiling pressure in mm of mercury]
    formula: 33330.6 / 133.3224
    printed: "259"
    corrected: "250"
    unit: mmHg
    reason: ["Цю реперну точку задано за 25/76 атм, тобто 250 мм рт. ст.", "This fixed point is defined at 25/76 atm, which is 250 mm Hg."]
  - {place: [Формула (2.10), Formula (2.10)], what: [Показник адіабати одноатомного газу, The adiabatic exponent of a monatomic gas], formula: 5 / 3, printed: "1,66"}
  - place: [Формула (2.11), Formula (2.11)]
    what: [Показник адіабати двоатомного газу, The adiabatic exponent of a diatomic gas]
    formula: 7 / 5
    printed: "1,44"
    corrected: "1,40"
    reason: ["У додатку 3 для двоатомних газів стоїть 1,4.", Appendix 3 has 1.4 for diatomic gases.]
  - {place: [Формула (2.12), Formula (2.12)], what: [Показник адіабати багатоатомного газу, The adiabatic exponent of a polyatomic gas], formula: 8 / 6, printed: "1,33"}
  - each:
      - {fluid: Hydrogen, uk: водню, en: hydrogen, k: "1,41"}
      - {fluid: Nitrogen, uk: азоту, en: nitrogen, k: "1,404"}
      - {fluid: Air, uk: повітря, en: air, k: "1,4"}
    repeat:
      - place: ["Лабораторна робота 2, розділ 2.2", "Lab 2, section 2.2"]
        what: [Показник адіабати $uk, The adiabatic exponent of $en]
        formula: fluid_at("$fluid", "cp", 0, p_normal) / fluid_at("$fluid", "cv", 0, p_normal)
        printed: $k
  - place: ["Лабораторна робота 2, пункт 9", "Lab 2, step 9"]
    what: [Загальна кількість дослідів, The total number of runs]
    formula: 4 * 3
    printed: "10"
    corrected: "12"
    reason: [Дослід повторюють по чотири рази за трьох початкових тисків., The run is made four times at each of three starting pressures.]
  - {place: [Формула (2.22), Formula (2.22)], what: &gravity [Прискорення вільного падіння, The acceleration of gravity], formula: gravity, printed: "9,81", unit: m/s^2}
  - {place: [Формула (6.7), Formula (6.7)], what: *gravity, formula: gravity, printed: "9,8", unit: m/s^2}
  - place: [Формула (6.3), Formula (6.3)]
    what: [Теплоємність кубометра повітря, The heat capacity of a cubic metre of air]
    formula: table("air", "rho", 20) * table("air", "cp", 20) / 3600
    printed: "0,337"
    unit: W*h/(m^3*K)
  - {place: [Формула (6.4), Formula (6.4)], what: [Теплоємність мережної води, The heat capacity of the network’s water], formula: 'saturated_at("Water", "cp", 110) / 1000', printed: "4,218", unit: kJ/(kg*K)}
  # A crystal's density is the mass of the formula units in its cell over the cell's volume.
  - place: &materials [Додаток 6, Appendix 6]
    what: [Густина міді, The density of copper]
    formula: 4 * 63.546 / (6.022e26 * 3.615e-10 ** 3)
    printed: "8000"
    corrected: "8900"
    unit: kg/m^3
    reason: [Довідники дають 8800–8960 кг/м³., Handbooks give 8800–8960 kg/m³.]
  - place: *materials
    what: [Густина слюди, The density of mica]
    formula: 4 * 398.3 / (6.022e26 * 9.34e-28)
    printed: "290"
    corrected: "2900"
    unit: kg/m^3
    reason: ["Загублено нуль: слюда має 2700–3200 кг/м³.", "A zero is lost: mica has 2700–3200 kg/m³."]
notes:
  - place: [Формула (1.2), Formula (1.2)]
    text:
      uk: "Тиск записано як ⅔·n·m·c². Загублено двійку в кінетичній енергії: має бути ⅔·n·m·c²/2, як у формулі (1.7)."
      en: "The pressure is written as ⅔·n·m·c². The kinetic energy has lost its half: it should be ⅔·n·m·c²/2, as in formula (1.7)."
  - place: *pressure
    problems: [heatsupply/lab-pressures]
    text:
      uk: Записано «1 атм = 1 кгс/см²». Це технічна атмосфера (ат); фізична (атм) дорівнює 1,033 кгс/см², як і сказано нижче.
      en: The text has “1 atm = 1 kgf/cm²”. That is the technical atmosphere (at); the standard one (atm) is 1.033 kgf/cm², as it says below.
  - place: [Формула (1.8), Formula (1.8)]
    text:
      uk: До температури за Цельсієм додано 273,16 замість 273,15. Тут-таки сказано, що 273,16 К — це 0,01 °C.
      en: The Celsius temperature gets 273.16 added in place of 273.15. The same passage says that 273.16 K is 0.01 °C.
  - place: [Формула (1.11), Formula (1.11)]
    text:
      uk: Молярну масу задано в кг/моль, а газову сталу — на кіломоль. Молярна маса має бути в кг/кмоль.
      en: The molar mass is in kg/mol, but the gas constant is per kilomole. The molar mass should be in kg/kmol.
  - place: [Формула (2.12) і додаток 3, Formula (2.12) and appendix 3]
    text:
      uk: Показник адіабати багатоатомного газу в тексті дорівнює 1,33, а в додатку — 1,29.
      en: The adiabatic exponent of a polyatomic gas is 1.33 in the text and 1.29 in the appendix.
  - place: [Формула (2.18), Formula (2.18)]
    problems: [heatsupply/lab-adiabatic-exponent]
    text:
      uk: Записано V₂/V₃ = p₃/p₂. З формули (2.17) випливає p₄/p₂; саме це відношення і стоїть далі у (2.21).
      en: It reads V₂/V₃ = p₃/p₂. Formula (2.17) gives p₄/p₂, and that is the ratio that (2.21) goes on to use.
  - place: [Формула (4.3), Formula (4.3)]
    text:
      uk: Під знаком суми стоїть одна λ для всіх шарів, хоча кожен має власну, λ_i.
      en: The sum has one λ for all the layers, though each has its own, λ_i.
  - place: [Формула (6.2), Formula (6.2)]
    text:
      uk: Опір вікна записано як різницю величин 1/R. Така різниця є коефіцієнтом теплопередачі, а опір обернений до неї.
      en: A window’s resistance is written as a difference of two values of 1/R. That is an overall coefficient; the resistance is its inverse.
  - place: [Формули (8.3) і (8.6), Formulas (8.3) and (8.6)]
    text:
      uk: Опір штукатурки у (8.3) враховано двічі, а у (8.2) і (8.4) — один раз. R₀ у (8.4) означає потрібний опір, а у (8.6) — фактичний.
      en: The plaster’s resistance is counted twice in (8.3), but once in (8.2) and (8.4). R₀ is the required resistance in (8.4), and the actual one in (8.6).
  - place: [Додаток 1, Appendix 1]
    text:
      uk: >-
        Перший рядок підписано «1 кгс/см² (ат)», але його числа (9,807 Па) належать 1 кгс/м². Стовпець фізичної атмосфери
        теж підписано «ат (кгс/см²)» замість «атм».
      en: >-
        The first row is headed “1 kgf/cm² (at)”, but its figures (9.807 Pa) are those of 1 kgf/m². The column of the standard
        atmosphere is also headed “at (kgf/cm²)”, in place of “atm”.
  - place: [Додаток 2, Appendix 2]
    text:
      uk: Хромель-копелеву термопару позначено типом E. Її тип — L; тип E (хромель-константан) дає за 100 °C 6,32 мВ, а не 6,90.
      en: The chromel–copel thermocouple is labelled type E. It is type L; type E (chromel–constantan) gives 6.32 mV at 100 °C, not 6.90.
