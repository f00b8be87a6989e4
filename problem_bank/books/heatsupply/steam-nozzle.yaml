title: ['Перегрів, дроселювання і витікання пари', 'Steam superheated, throttled and sent through a nozzle']
topic: flow
source: {place: ['Контрольна робота, завдання 1', 'Test, task 1']}
statement:
  - uk: >-
      Вологу пару з тиском {p_1} і ступенем сухості {x_1} ізобарно перегрівають до {t_2} (процес 1–2). Дросель знижує
      її тиск до {p_3} (2–3), після чого вона розширюється в соплі Лаваля до {p_4} (3–4). Площа найвужчого перерізу
      сопла {f_min}.
    en: >-
      Wet steam at {p_1} and a dryness {x_1} is superheated at constant pressure to {t_2} (process 1–2). A throttle
      lowers its pressure to {p_3} (2–3), and it then expands in a Laval nozzle to {p_4} (3–4). The nozzle’s throat
      has an area {f_min}.
  - uk: >-
      Знайдіть теплоту перегріву, зміни внутрішньої енергії в процесах 1–2 і 2–3, температуру за дроселем і дросель-ефект,
      стан і швидкість пари на виході із сопла та її витрату. Як зміниться {x_4:symbol}, якщо підвищити {t_2:symbol}
      за тих самих тисків?
    en: >-
      Find the heat added, the changes in internal energy in 1–2 and 2–3, the temperature after the throttle and the
      throttling effect, the steam’s state and speed at the nozzle’s exit, and its flow. What happens to {x_4:symbol}
      if {t_2:symbol} is raised at the same pressures?
method:
  - uk: >-
      Стани знайдіть на h–s діаграмі або за таблицями. Дроселювання відбувається за сталої ентальпії, витікання —
      за сталої ентропії; швидкістю перед соплом знехтуйте. Тиск у найвужчому перерізі {p_cr:symbol} = {beta_cr:symbol}·{p_3:symbol},
      де {beta_cr}.
    en: >-
      Find the states on the h–s chart or in tables. Throttling keeps the enthalpy and the nozzle keeps the entropy;
      neglect the speed before the nozzle. The pressure in the throat is {p_cr:symbol} = {beta_cr:symbol}·{p_3:symbol},
      with {beta_cr}.
  - uk: >-
      Дросель-ефект — це t_2 − t_3; зміна внутрішньої енергії — кінцеве значення мінус початкове, u = h − pv. У процесі
      2–3 вона мала, тож обчисліть її саме з тих об’ємів, які записуєте у відповідь. Частина сопла, що розширюється,
      — конус із кутом розхилу {phi}; довжина частини, що звужується, дорівнює діаметру найвужчого перерізу.
    en: >-
      The throttling effect is t_2 − t_3; a change in internal energy is the final value less the first, with u =
      h − pv. In 2–3 it is small, so work it out from the very volumes that you give as answers. The diverging part
      is a cone of full angle {phi}; the converging part is as long as the throat is wide.
drawing: [Покажіть процеси на h–s діаграмі та зробіть ескіз профілю сопла., 'Show the processes on an h–s chart, and
    sketch the nozzle’s profile.']
schematic:
  size: [140, 32]
  shapes:
    - {line: [2, 16, 18, 16], arrow: end, width: 0.5, colour: hot}
    - {rect: [18, 9, 28, 14], fill: hot, corner: 1}
    - {text: [перегрівник, superheater], at: [32, 15]}
    - {line: [32, 2, 32, 9], arrow: end, width: 0.5, colour: hot}
    - {text: 'q_{12}', at: [34, 3.5], anchor: start}
    - {line: [46, 16, 62, 16], width: 0.5, colour: hot}
    - {polygon: [62, 12, 62, 20, 72, 12, 72, 20], fill: white}
    - {text: [дросель, throttle], at: [67, 6.5]}
    - {line: [72, 16, 88, 16], arrow: end, width: 0.5, colour: hot}
    - {polygon: [88, 23, 96, 18, 126, 24, 126, 8, 96, 14, 88, 9], fill: gas}
    - {line: [96, 18, 96, 26]}
    - {text: '{f_min:symbol}', at: [96, 27.5]}
    - {text: [сопло Лаваля, Laval nozzle], at: [107, 3.5]}
    - {line: [126, 16, 138, 16], arrow: end, width: 0.5, colour: hot}
    - {text: '1', at: [9, 18.5]}
    - {text: '2', at: [54, 18.5]}
    - {text: '3', at: [80, 18.5]}
    - {text: '4', at: [132, 18.5]}
tables: [saturation-by-pressure]
variants:
  scheme: two-digits
  tables:
    - {table: test-1-heating, by: second-last}
    - {table: test-1-nozzle, by: last}
given:
  - {key: p_1, name: [Тиск у точці 1, Pressure at point 1], unit: MPa}
  - {key: x_1, name: [Ступінь сухості в точці 1, Dryness at point 1]}
  - {key: t_2, name: [Температура в точці 2, Temperature at point 2], unit: degC}
  - {key: p_3, name: [Тиск у точці 3, Pressure at point 3], unit: MPa}
  - {key: p_4, name: [Тиск у точці 4, Pressure at point 4], unit: kPa}
  - {key: f_min, name: [Площа найвужчого перерізу, Area of the throat], unit: cm^2}
  - {key: beta_cr, name: [Критичне відношення тисків, Critical pressure ratio], symbol: [β_кр, β_cr], value: 0.546}
  - {key: phi, name: [Кут розхилу конуса, Full angle of the cone], unit: deg, value: 12}
steps:
  - key: h_1
    name: [Ентальпія в точці 1, Enthalpy at point 1]
    unit: kJ/kg
    chart: true
    tolerance: {relative: 0.01}
    section: [Перегрів 1–2, Superheating 1–2]
    formula: wet_mean(boiling_water_enthalpy(p_1), dry_steam_enthalpy(p_1), x_1)
    mistakes:
      - formula: dry_steam_enthalpy(p_1)
        hint: [Це значення для сухої насиченої пари., This is the value for dry saturated steam.]
  - key: v_1
    name: [Питомий об’єм у точці 1, Specific volume at point 1]
    unit: m^3/kg
    ask: optional
    chart: true
    tolerance: {relative: 0.07}
    formula: wet_mean(boiling_water_volume(p_1), dry_steam_volume(p_1), x_1)
  - key: h_2
    name: [Ентальпія в точці 2, Enthalpy at point 2]
    unit: kJ/kg
    chart: true
    tolerance: {relative: 0.01}
    formula: steam_enthalpy(p_1, t_2)
  - key: v_2
    name: [Питомий об’єм у точці 2, Specific volume at point 2]
    unit: m^3/kg
    chart: true
    tolerance: {relative: 0.07}
    formula: steam_volume(p_1, t_2)
  - key: q_12
    name: [Теплота перегріву, Heat added]
    unit: kJ/kg
    formula: h_2 - h_1
    mistakes:
      - formula: h_2 - dry_steam_enthalpy(p_1)
        hint: [Не враховано теплоту на підсушування пари., The heat that dries the steam is left out.]
  - key: du_12
    name: [Зміна внутрішньої енергії в процесі 1–2, Change in internal energy in 1–2]
    unit: kJ/kg
    tolerance: {relative: 0.06, absolute: 15}
    formula: h_2 - h_1 - p_1 * (v_2 - v_1)
    mistakes:
      - formula: h_2 - h_1
        hint: ['Це зміна ентальпії, а не внутрішньої енергії.', 'This is the change in enthalpy, not in internal energy.']
  - key: t_3
    name: [Температура в точці 3, Temperature at point 3]
    unit: degC
    chart: true
    tolerance: {relative: 0.02, absolute: 5}
    section: [Дроселювання 2–3, Throttling 2–3]
    formula: temperature_at_ph(p_3, h_2)
    mistakes:
      - formula: t_2
        hint: ['Під час дроселювання стала ентальпія, а не температура.', 'Throttling keeps the enthalpy, not the
            temperature.']
      - formula: temperature_at_ps(p_3, steam_entropy(p_1, t_2))
        hint: ['Під час дроселювання стала ентальпія, а не ентропія.', 'Throttling keeps the enthalpy, not the entropy.']
  - key: v_3
    name: [Питомий об’єм у точці 3, Specific volume at point 3]
    unit: m^3/kg
    chart: true
    tolerance: {relative: 0.07}
    formula: volume_at_ph(p_3, h_2)
  - key: s_3
    name: [Ентропія в точці 3, Entropy at point 3]
    unit: kJ/(kg*K)
    ask: optional
    chart: true
    tolerance: {relative: 0.01}
    formula: entropy_at_ph(p_3, h_2)
  - key: dt_23
    name: [Дросель-ефект (зниження температури), Throttling effect (the fall in temperature)]
    unit: K
    tolerance: {absolute: 0.8}
    difference: true
    formula: t_2 - t_3
  - key: du_23
    name: [Зміна внутрішньої енергії в процесі 2–3, Change in internal energy in 2–3]
    unit: kJ/kg
    tolerance: {absolute: 1}
    formula: p_1 * v_2 - p_3 * v_3
  - key: h_4
    name: [Ентальпія в точці 4, Enthalpy at point 4]
    unit: kJ/kg
    chart: true
    tolerance: {relative: 0.01}
    section: [Витікання 3–4, The nozzle 3–4]
    formula: enthalpy_at_ps(p_4, s_3)
    mistakes:
      - formula: enthalpy_at_ps(p_4, steam_entropy(p_1, t_2))
        hint: ['Розширення починається з точки 3, а не з точки 2.', 'The expansion starts from point 3, not point
            2.']
  - key: t_4
    name: [Температура в точці 4, Temperature at point 4]
    unit: degC
    chart: true
    tolerance: {relative: 0.02, absolute: 3}
    formula: temperature_at_ps(p_4, s_3)
  - key: x_4
    name: [Ступінь сухості в точці 4, Dryness at point 4]
    chart: true
    tolerance: {absolute: 0.02}
    possible: {min: 0, max: 1}
    formula: dryness_at_ph(p_4, h_4)
  - key: v_4
    name: [Питомий об’єм у точці 4, Specific volume at point 4]
    unit: m^3/kg
    ask: optional
    chart: true
    tolerance: {relative: 0.07}
    formula: volume_at_ph(p_4, h_4)
    alternatives:
      - x_4 * table("saturation-by-pressure", "v_vapour", p_4)
  - key: w_4
    name: [Швидкість на виході, Speed at the exit]
    unit: m/s
    formula: sqrt(2 * (h_2 - h_4))
    mistakes:
      - formula: sqrt(2 * (h_2 - h_4) / 1000)
        hint: ['Під коренем ентальпії мають бути в Дж/кг, а не в кДж/кг.', 'Under the root the enthalpies must be
            in J/kg, not kJ/kg.']
      - formula: sqrt(h_2 - h_4)
        hint: [Під коренем пропущено множник 2., The factor 2 under the root is left out.]
  - key: p_cr
    name: [Тиск у найвужчому перерізі, Pressure in the throat]
    symbol: [p_кр, p_cr]
    unit: MPa
    ask: optional
    formula: beta_cr * p_3
    mistakes:
      - formula: beta_cr * p_1
        hint: [Критичний тиск рахують від тиску перед соплом., The critical pressure is reckoned from the pressure
            just before the nozzle.]
  - key: h_cr
    name: [Ентальпія в найвужчому перерізі, Enthalpy in the throat]
    symbol: [h_кр, h_cr]
    unit: kJ/kg
    chart: true
    tolerance: {relative: 0.01}
    formula: enthalpy_at_ps(p_cr, s_3)
  - key: v_cr
    name: [Питомий об’єм у найвужчому перерізі, Specific volume in the throat]
    symbol: [v_кр, v_cr]
    unit: m^3/kg
    ask: optional
    chart: true
    tolerance: {relative: 0.07}
    formula: volume_at_ps(p_cr, s_3)
    alternatives:
      - volume_at_ph(p_cr, h_cr)
  - key: w_cr
    name: [Критична швидкість, Critical speed]
    symbol: [w_кр, w_cr]
    unit: m/s
    formula: sqrt(2 * (h_2 - h_cr))
    mistakes:
      - formula: sqrt(2 * (h_2 - h_cr) / 1000)
        hint: ['Під коренем ентальпії мають бути в Дж/кг, а не в кДж/кг.', 'Under the root the enthalpies must be
            in J/kg, not kJ/kg.']
      - formula: sqrt(h_2 - h_cr)
        hint: [Під коренем пропущено множник 2., The factor 2 under the root is left out.]
  - key: G
    name: [Витрата пари, Flow of steam]
    unit: kg/s
    formula: f_min * w_cr / v_cr
    mistakes:
      - formula: f_min * w_4 / v_4
        hint: ['У найвужчому перерізі і швидкість, і питомий об’єм критичні.', In the throat both the speed and the
            specific volume are the critical ones.]
      - formula: f_min * w_4 / v_cr
        hint: ['У найвужчому перерізі і швидкість, і питомий об’єм критичні.', In the throat both the speed and the
            specific volume are the critical ones.]
      - formula: f_min * w_cr / v_3
        hint: ['У найвужчому перерізі і швидкість, і питомий об’єм критичні.', In the throat both the speed and the
            specific volume are the critical ones.]
  - key: trend
    name: [Ступінь сухості на виході з підвищенням перегріву, 'The exit dryness, as the superheat is raised']
    symbol: x_4(t_2)
    options:
      rises:
        uk: зростає
        en: rises
        also: [зросте, збільшується, збільшиться, підвищується, підвищиться, растет, растёт, возрастает, возрастет,
          увеличивается, увеличится, increases, grows]
      falls:
        uk: зменшується
        en: falls
        also: [зменшиться, спадає, знижується, знизиться, уменьшается, уменьшится, падает, decreases, drops]
      same:
        uk: не змінюється
        en: stays the same
        also: [не зміниться, не меняется, не изменяется, не изменится, unchanged]
    formula: '"rises" if dryness_at_ps(p_4, entropy_at_ph(p_3, steam_enthalpy(p_1, t_2 + 10))) > dryness_at_ps(p_4,
      entropy_at_ph(p_3, steam_enthalpy(p_1, t_2))) else "falls"'
  - key: d_min
    name: [Діаметр найвужчого перерізу, Diameter of the throat]
    unit: mm
    ask: optional
    section: [Розміри сопла для ескізу, 'The nozzle’s size, for the sketch']
    formula: sqrt(4 * f_min / pi)
  - key: f_4
    name: [Площа вихідного перерізу, Area of the exit]
    unit: cm^2
    ask: optional
    tolerance: {relative: 0.07}
    formula: G * v_4 / w_4
  - key: d_4
    name: [Діаметр вихідного перерізу, Diameter of the exit]
    unit: mm
    ask: optional
    tolerance: {relative: 0.035}
    formula: sqrt(4 * f_4 / pi)
  - key: l
    name: ['Довжина частини, що розширюється', Length of the diverging part]
    unit: mm
    ask: optional
    tolerance: {relative: 0.04}
    formula: (d_4 - d_min) / (2 * tan(phi / 2))
    mistakes:
      - formula: (d_4 - d_min) / (2 * tan(phi))
        hint: [Під тангенсом стоїть половина кута розхилу., The tangent takes half the cone’s angle.]
checks:
  - near(entropy_at_ph(p_4, h_4), s_3)
  - s_3 > steam_entropy(p_1, t_2)
  - near(w_cr, sqrt(1.3 * p_cr * v_cr), 0.02)
  - w_4 > w_cr and f_4 > f_min
  - 0 < x_4 < 1
diagrams:
  - kind: h-s
    points:
      - {label: '1', x: 'entropy_at_ph(p_1, h_1)', y: h_1, path: isobar}
      - {label: '2', x: 'entropy_at_ph(p_1, h_2)', y: h_2}
      - {label: '3', x: s_3, y: h_2}
      - {label: [кр, cr], x: s_3, y: h_cr}
      - {label: '4', x: s_3, y: h_4}
