title: [Сухе повітря за нормального тиску, Dry air at normal pressure]
place: [Додаток 7, Appendix 7]
fluid: Air
pressure: 101325
columns:
  t: {unit: degC, property: temperature}
  rho: {symbol: ρ, unit: kg/m^3, property: density}
  cp: {symbol: c_p, unit: kJ/(kg*K), property: cp}
  nu: {symbol: ν, unit: m^2/s, scale: 1e-6, property: kinematic_viscosity}
  lam: {symbol: λ, unit: W/(m*K), scale: 1e-2, property: conductivity}
corrections:
  - column: nu
    row: "-20"
    value: "11,61"
    reason: ["Число випадає з плавного ходу стовпця: сусідні рядки мають 10,80 і 12,43.", "The figure breaks the column’s smooth run: the rows on either side have 10.80 and 12.43."]
  - column: lam
    row: "120"
    value: "3,34"
    reason: ["У додатку 4 за тієї самої температури стоїть 3,34.", "Appendix 4 has 3.34 at the same temperature."]
  - column: rho
    row: "200"
    value: "0,746"
    reason: ["Рівняння стану дає 101325/(287·473) = 0,746 кг/м³.", "The equation of state gives 101325/(287·473) = 0.746 kg/m³."]
  - column: nu
    row: "250"
    value: "41,46"
    reason: ["Число випадає з плавного ходу стовпця і на 2 % менше за довідкове.", "The figure breaks the column’s smooth run, and is 2 % below reference data."]
