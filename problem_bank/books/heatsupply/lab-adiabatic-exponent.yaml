title: [Дослідне визначення показника адіабати повітря, Measuring the adiabatic exponent of air]
topic: gas-processes
source: {place: [Лабораторна робота 2, Lab 2]}
statement:
  - uk: >-
      У ресивер накачують повітря (стан 1) і чекають, доки воно охолоне до кімнатної температури (стан 2). Потім кран
      на мить відкривають: повітря адіабатно розширюється до атмосферного тиску (стан 3). У закритому ресивері воно
      знову прогрівається до кімнатної температури (стан 4). Надлишковий тиск показує водяний манометр.
    en: >-
      Air is pumped into a receiver (state 1) and left to cool to room temperature (state 2). A valve is then opened for
      a moment, and the air expands adiabatically to atmospheric pressure (state 3). Shut in again, it warms back to
      room temperature (state 4). A water gauge shows its excess pressure.
  - uk: >-
      Для трьох дослідів, що починаються приблизно з 800, 700 і 600 мм вод. ст., знайдіть тиски в паскалях і показник
      адіабати. Далі знайдіть його середнє значення, відхилення кожного досліду від середнього і похибку відносно {k_0}.
    en: >-
      For three runs that start from about 800, 700 and 600 mm H₂O, find the pressures in pascals and the adiabatic exponent.
      Then find its mean, each run’s deviation from the mean, and the error against {k_0}.
method:
  - uk: >-
      k = ln(p_3/p_2)/ln(p_4/p_2), де p_3 — атмосферний тиск; 1 мм рт. ст. = 133,32 Па, 1 мм вод. ст. = 9,81 Па. Тиски
      близькі між собою, тож рахуйте їх до паскаля. Відхилення і похибку беріть за модулем. Якщо дослід повторювали,
      запишіть середні покази.
    en: >-
      k = ln(p_3/p_2)/ln(p_4/p_2), where p_3 is atmospheric pressure; 1 mm Hg = 133.32 Pa and 1 mm H₂O = 9.81 Pa. The
      pressures are close together, so work them to the pascal. Give the deviations and the error without a sign. If a run
      was repeated, enter its mean readings.
schematic:
  size: [120, 40]
  shapes:
    - {circle: [14, 16, 7], fill: white, width: 0.5}
    - {line: [9, 21, 20.5, 18.5]}
    - {line: [9, 11, 20.5, 13.5]}
    - {text: [компресор, compressor], at: [14, 4]}
    - {line: [21, 16, 45, 16], width: 0.5, arrow: end}
    - {polygon: [29, 14, 35, 18, 35, 14, 29, 18], fill: white}
    - {rect: [45, 4, 36, 24], corner: 6, fill: gas, width: 0.5}
    - {text: [ресивер, receiver], at: [63, 15]}
    - {line: [63, 28, 63, 40], width: 0.5, arrow: end}
    - {polygon: [61, 30, 65, 36, 61, 36, 65, 30], fill: white}
    - {text: [випускний кран, release valve], at: [58, 32], anchor: end}
    - {line: [81, 22, 94, 22, 94, 3, 102, 3, 102, 32], corner: 3}
    - {line: [94, 10, 94, 3, 102, 3, 102, 24], corner: 3, colour: cold, width: 1}
    - {line: [107, 10, 107, 24], arrow: both}
    - {text: h, at: [109, 16], anchor: start}
variants:
  scheme: generated
  where:
    - each: &runs [{n: 1}, {n: 2}, {n: 3}]
      repeat: [abs(shown_$n - (shown_1 + shown_2 + shown_3) / 3) > 0.009]
given:
  - {key: k_0, value: 1.4, name: [Табличний показник адіабати повітря, Accepted adiabatic exponent of air]}
  - {key: B, unit: mmHg, value: 748, range: [732, 768, 1], measured: {min: 650, max: 800}, name: [Показ барометра, The barometer’s reading]}
  # Heat leaks in while the valve is open, so a real rig shows a little less than 1.4.
  - each:
      - {n: 1, least: 790, aim: 800, most: 815, k: 1.37}
      - {n: 2, least: 690, aim: 700, most: 715, k: 1.32}
      - {n: 3, least: 590, aim: 600, most: 615, k: 1.38}
    repeat:
      - {key: shown_$n, hidden: true, value: $k, range: [1.30, 1.39, 0.002], name: [Показник у досліді $n, The exponent that run $n shows]}
      - {key: kept_$n, hidden: true, value: 0.86, range: [0.82, 0.90, 0.005], name: [Частка тиску після охолодження, Share of the pressure left after cooling]}
      - key: h_1_$n
        symbol: "h_{1,$n}"
        name: ["Дослід $n: манометр після накачування", "Run $n: the gauge after pumping"]
        unit: mmH2O
        value: $aim
        range: [$least, $most, 1]
        measured: {min: 200, max: 1200}
      - key: h_2_$n
        symbol: "h_{2,$n}"
        name: ["Дослід $n: манометр після охолодження", "Run $n: the gauge after cooling"]
        unit: mmH2O
        formula: kept_$n * h_1_$n
        round: 1
        measured: {min: 150, max: 1200}
      - key: h_4_$n
        symbol: "h_{4,$n}"
        name: ["Дослід $n: манометр після випуску і прогрівання", "Run $n: the gauge after release and warming"]
        unit: mmH2O
        formula: (B + h_2_$n) * (B / (B + h_2_$n)) ** (1 / shown_$n) - B
        round: 1
        measured: {min: 30, max: 400}
steps:
  - {key: p_3, name: [Атмосферний тиск, Atmospheric pressure], unit: Pa, weight: 0.5, formula: B}
  # The absolute pressures of any two rigs agree within rounding, so the gauge pressures are asked for as well.
  - each: *runs
    repeat:
      - key: p_1_$n
        symbol: "p_{1,$n}"
        section: [Дослід $n, Run $n]
        name: ["Дослід $n: абсолютний тиск у стані 1", "Run $n: absolute pressure in state 1"]
        unit: Pa
        weight: 0.25
        tolerance: {relative: 0.005}
        formula: p_3 + h_1_$n
        mistakes: [{formula: h_1_$n, hint: gauge-pressure}]
      - key: dp_2_$n
        symbol: "Δp_{2,$n}"
        name: ["Дослід $n: надлишковий тиск у стані 2", "Run $n: gauge pressure in state 2"]
        unit: Pa
        weight: 0.5
        formula: h_2_$n
      - key: p_2_$n
        symbol: "p_{2,$n}"
        name: ["Дослід $n: абсолютний тиск у стані 2", "Run $n: absolute pressure in state 2"]
        unit: Pa
        weight: 0.25
        tolerance: {relative: 0.005}
        formula: p_3 + dp_2_$n
        mistakes: [{formula: dp_2_$n, hint: gauge-pressure}]
      - key: dp_4_$n
        symbol: "Δp_{4,$n}"
        name: ["Дослід $n: надлишковий тиск у стані 4", "Run $n: gauge pressure in state 4"]
        unit: Pa
        weight: 0.5
        formula: h_4_$n
      - key: p_4_$n
        symbol: "p_{4,$n}"
        name: ["Дослід $n: абсолютний тиск у стані 4", "Run $n: absolute pressure in state 4"]
        unit: Pa
        weight: 0.25
        tolerance: {relative: 0.005}
        formula: p_3 + dp_4_$n
        mistakes: [{formula: dp_4_$n, hint: gauge-pressure}]
      - key: k_$n
        name: ["Дослід $n: показник адіабати", "Run $n: adiabatic exponent"]
        formula: ln(p_3 / p_2_$n) / ln(p_4_$n / p_2_$n)
        alternatives: [dp_2_$n / (dp_2_$n - dp_4_$n)]
        possible: {min: 1}
        mistakes:
          - {formula: ln(p_4_$n / p_2_$n) / ln(p_3 / p_2_$n), hint: [Дріб перевернуто., The fraction is upside down.]}
          - formula: ln(p_3 / p_1_$n) / ln(p_4_$n / p_1_$n)
            hint: ["Розширення починається зі стану 2, після охолодження.", "The expansion starts from state 2, after cooling."]
  - key: k
    symbol: [k_сер, k_mean]
    section: [Підсумок, Summary]
    name: [Середній показник адіабати, Mean adiabatic exponent]
    formula: (k_1 + k_2 + k_3) / 3
    possible: {min: 1}
  - each: *runs
    repeat:
      - key: dk_$n
        symbol: Δk_$n
        name: [Відхилення досліду $n від середнього, Deviation of run $n from the mean]
        weight: 0.25
        tolerance: {absolute: 0.001}
        formula: abs(k_$n - k)
  - key: error
    symbol: σ
    name: [Відносна похибка, Relative error]
    unit: "%"
    tolerance: {absolute: 0.05}
    formula: abs(k_0 - k) / k_0
    mistakes: [{formula: abs(k_0 - k) / k, hint: [Похибку відносять до табличного значення., The error is taken relative to the accepted value.]}]
requires:
  - that: B > 0
    reason: [Атмосферний тиск має бути додатним., Atmospheric pressure must be positive.]
  - each: *runs
    repeat:
      - that: 0 < h_4_$n < h_2_$n <= h_1_$n
        reason:
          uk: "Покази досліду $n неможливі: від охолодження тиск не зростає, а після випуску він відновлюється лише частково (0 < h_4 < h_2 ≤ h_1)."
          en: "The readings of run $n are impossible: cooling cannot raise the pressure, and after the release it comes back only in part (0 < h_4 < h_2 ≤ h_1)."
checks:
  - each: *runs
    repeat: ["near(p_3 * (p_2_$n / p_4_$n) ** k_$n, p_2_$n)"]
  - 1 < k < 5 / 3
