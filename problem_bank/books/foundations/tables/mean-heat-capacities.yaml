title: [Середні молярні ізобарні теплоємності газів, Mean molar heat capacities of gases at constant pressure]
place: ["Додаток, таблиця 3", "Appendix, table 3"]
extrapolate: true
columns:
  t: {unit: degC, property: temperature}
  C2: {symbol: C₂, unit: kJ/(kmol*K), property: mean_molar_cp, fluid: Oxygen}
  N2: {symbol: N₂, unit: kJ/(kmol*K), property: mean_molar_cp, fluid: Nitrogen}
  H2: {symbol: H₂, unit: kJ/(kmol*K), property: mean_molar_cp, fluid: Hydrogen}
  CO: {symbol: CO, unit: kJ/(kmol*K), property: mean_molar_cp, fluid: CarbonMonoxide}
  CO2: {symbol: CO₂, unit: kJ/(kmol*K), property: mean_molar_cp, fluid: CarbonDioxide}
  O2: {symbol: O₂, unit: kJ/(kmol*K), property: mean_molar_cp, fluid: SulfurDioxide}
  H2O: {symbol: H₂O, unit: kJ/(kmol*K), property: mean_molar_cp, fluid: Water}
  air: {symbol: [повітря, air], unit: kJ/(kmol*K), property: mean_molar_cp, fluid: Air}
corrections:
  - column: C2
    name: O2
    reason: ["Стовпець, підписаний C₂, містить дані кисню O₂.", "The column headed C₂ holds the data of oxygen, O₂."]
  - column: O2
    name: SO2
    reason:
      uk: Стовпець, підписаний O₂, містить дані SO₂; дані кисню стоять у стовпці C₂.
      en: The column headed O₂ holds the data of SO₂; oxygen's stand in the column headed C₂.
  - column: O2
    row: "1200"
    value: "51,0862"
    reason: [Середня теплоємність зростає з температурою., The mean heat capacity grows with temperature.]
