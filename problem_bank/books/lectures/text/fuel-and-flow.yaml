# Heats of combustion are the standard ones at 25 °C, in kJ/mol.
constants:
  - place: ["Формула (5.10)", "Formula (5.10)"]
    what: ["Критичне відношення тисків одноатомних газів", "Critical pressure ratio of monatomic gases"]
    printed: "0,49"
    formula: critical_pressure_ratio(1.66)
  - place: ["Формула (5.10)", "Formula (5.10)"]
    what: ["Критичне відношення тисків двоатомних газів", "Critical pressure ratio of diatomic gases"]
    printed: "0,528"
    formula: critical_pressure_ratio(1.4)
  - place: ["Формула (5.10)", "Formula (5.10)"]
    what: ["Критичне відношення тисків триатомних газів", "Critical pressure ratio of triatomic gases"]
    printed: "0,54"
    formula: critical_pressure_ratio(1.3)
  - place: ["Формула (13.13)", "Formula (13.13)"]
    what: ["Коефіцієнт при водні у вищій теплоті згоряння", "Hydrogen's coefficient in the higher heating value"]
    printed: "1260"
    formula: 1035 + 9 * 25
  - place: ["Формула (13.14)", "Formula (13.14)"]
    what: ["Нижча теплота згоряння 0,01 м³ CH₄, кДж", "Lower heating value of 0.01 m³ of CH₄, kJ"]
    printed: "358"
    formula: 802.3 * 10 / 22.4
  - place: ["Формула (13.15)", "Formula (13.15)"]
    what: ["Вища теплота згоряння 0,01 м³ CH₄, кДж", "Higher heating value of 0.01 m³ of CH₄, kJ"]
    printed: "398"
    formula: 890.4 * 10 / 22.4
  - place: ["Формула (13.14)", "Formula (13.14)"]
    what: ["Нижча теплота згоряння 0,01 м³ C₂H₆, кДж", "Lower heating value of 0.01 m³ of C₂H₆, kJ"]
    printed: "640"
    formula: 1428.6 * 10 / 22.4
  - place: ["Формула (13.15)", "Formula (13.15)"]
    what: ["Вища теплота згоряння 0,01 м³ C₂H₆, кДж", "Higher heating value of 0.01 m³ of C₂H₆, kJ"]
    printed: "700"
    formula: 1560.7 * 10 / 22.4
  - place: ["Формула (13.14)", "Formula (13.14)"]
    what: ["Нижча теплота згоряння 0,01 м³ C₃H₈, кДж", "Lower heating value of 0.01 m³ of C₃H₈, kJ"]
    printed: "915"
    formula: 2043.1 * 10 / 22.4
  - place: ["Формула (13.15)", "Formula (13.15)"]
    what: ["Вища теплота згоряння 0,01 м³ C₃H₈, кДж", "Higher heating value of 0.01 m³ of C₃H₈, kJ"]
    printed: "995"
    formula: 2219.2 * 10 / 22.4
  - place: ["Формула (13.14)", "Formula (13.14)"]
    what: ["Нижча теплота згоряння 0,01 м³ C₄H₁₀, кДж", "Lower heating value of 0.01 m³ of C₄H₁₀, kJ"]
    printed: "1190"
    formula: 2657.3 * 10 / 22.4
  - place: ["Формула (13.15)", "Formula (13.15)"]
    what: ["Вища теплота згоряння 0,01 м³ C₄H₁₀, кДж", "Higher heating value of 0.01 m³ of C₄H₁₀, kJ"]
    printed: "1285"
    formula: 2877.5 * 10 / 22.4
  - place: ["Формула (13.14)", "Formula (13.14)"]
    what: ["Нижча теплота згоряння 0,01 м³ C₅H₁₂, кДж", "Lower heating value of 0.01 m³ of C₅H₁₂, kJ"]
    printed: "1465"
    formula: 3271.8 * 10 / 22.4
  - place: ["Формула (13.15)", "Formula (13.15)"]
    what: ["Вища теплота згоряння 0,01 м³ C₅H₁₂, кДж", "Higher heating value of 0.01 m³ of C₅H₁₂, kJ"]
    printed: "1575"
    formula: 3535.8 * 10 / 22.4
  - place: ["Формула (13.14)", "Formula (13.14)"]
    what: ["Нижча теплота згоряння 0,01 м³ CO, кДж", "Lower heating value of 0.01 m³ of CO, kJ"]
    printed: "126,5"
    formula: 283.0 * 10 / 22.4
  - place: ["Формула (13.15)", "Formula (13.15)"]
    what: ["Вища теплота згоряння 0,01 м³ CO, кДж", "Higher heating value of 0.01 m³ of CO, kJ"]
    printed: "126,5"
    formula: 283.0 * 10 / 22.4
  - place: ["Формула (13.14)", "Formula (13.14)"]
    what: ["Нижча теплота згоряння 0,01 м³ H₂, кДж", "Lower heating value of 0.01 m³ of H₂, kJ"]
    printed: "107,5"
    formula: 241.8 * 10 / 22.4
  - place: ["Формула (13.15)", "Formula (13.15)"]
    what: ["Вища теплота згоряння 0,01 м³ H₂, кДж", "Higher heating value of 0.01 m³ of H₂, kJ"]
    printed: "127,5"
    formula: 285.8 * 10 / 22.4
  - place: ["Формула (13.14)", "Formula (13.14)"]
    what: ["Нижча теплота згоряння 0,01 м³ H₂S, кДж", "Lower heating value of 0.01 m³ of H₂S, kJ"]
    printed: "234"
    formula: 518.0 * 10 / 22.14
  - place: ["Формула (13.15)", "Formula (13.15)"]
    what: ["Вища теплота згоряння 0,01 м³ H₂S, кДж", "Higher heating value of 0.01 m³ of H₂S, kJ"]
    printed: "257"
    formula: 562.0 * 10 / 22.14
  - place: ["Формула (13.16)", "Formula (13.16)"]
    what: ["Теплота згоряння умовного палива, кДж/кг", "Heating value of reference fuel, kJ/kg"]
    printed: "29300"
    formula: 7000 * 4.1868
  - place: ["Формула (16.7)", "Formula (16.7)"]
    what: ["Повітря на 1 % вуглецю, кг", "Air for 1 % of carbon, kg"]
    printed: "0,115"
    formula: 32 / 12 / 23.2
  - place: ["Формула (16.7)", "Formula (16.7)"]
    what: ["Повітря на 1 % водню, кг", "Air for 1 % of hydrogen, kg"]
    printed: "0,345"
    formula: 8 / 23.2
  - place: ["Формула (16.7)", "Formula (16.7)"]
    what: ["Повітря на 1 % сірки, кг", "Air for 1 % of sulphur, kg"]
    printed: "0,043"
    formula: 1 / 23.2
  - place: ["Формула (16.8)", "Formula (16.8)"]
    what: ["Повітря на 1 % вуглецю, м³", "Air for 1 % of carbon, m³"]
    printed: "0,0889"
    formula: 22.4 / 12 / 21
  - place: ["Формула (16.8)", "Formula (16.8)"]
    what: ["Потреба сірки в кисні відносно вуглецю", "Sulphur's need of oxygen over carbon's"]
    printed: "0,3755"
    formula: 12 / 32
    corrected: "0,375"
    reason: ["Відношення атомних мас 12/32 дорівнює 0,375: п’ятірку надруковано двічі.", "The ratio of the atomic masses, 12/32, is 0.375: the 5 is printed twice."]
  - place: ["Формула (16.8)", "Formula (16.8)"]
    what: ["Повітря на 1 % водню, м³", "Air for 1 % of hydrogen, m³"]
    printed: "0,265"
    formula: 22.4 / 4.032 / 21
  - place: ["Формула (16.8)", "Formula (16.8)"]
    what: ["Повітря, яке заміняє 1 % кисню, м³", "Air that 1 % of oxygen replaces, m³"]
    printed: "0,033"
    formula: 22.4 / 32 / 21
  - place: ["Формула (16.9)", "Formula (16.9)"]
    what: ["Повітря на 0,01 м³ кисню, м³", "Air for 0.01 m³ of oxygen, m³"]
    printed: "0,0476"
    formula: 1 / 21
  - place: ["Формула (16.21)", "Formula (16.21)"]
    what: ["Пара з 1 г вологи, % від 1 м³", "Vapour from 1 g of moisture, % of 1 m³"]
    printed: "0,124"
    formula: 22.4 / 18 / 10
  - place: ["Формула (16.21)", "Formula (16.21)"]
    what: ["Пара в 1 м³ повітря з вологовмістом 10 г/кг, м³", "Vapour in 1 m³ of air that holds 10 g/kg, m³"]
    printed: "0,0161"
    formula: 0.01 * 1.293 * 22.4 / 18
  - place: ["Формула (16.34)", "Formula (16.34)"]
    what: ["Маса 1 м³ сухого повітря разом із його вологою, кг", "Mass of 1 m³ of dry air with its moisture, kg"]
    printed: "1,306"
    formula: 1.293 * 1.01
notes:
  - place: [Формула (13.15), Formula (13.15)]
    text: ["Формула дає вищу теплоту згоряння, але позначена як нижча.", "The formula gives the higher heating value, but is labelled as the lower."]
    problems: [lectures/gas-heating-value]
  - place: [Розділ 13.1, Section 13.1]
    text: [Серед негорючих складників газу азот позначено H₂ замість N₂., "Among a gas's inert components, nitrogen is written H₂ for N₂."]
  - place: [Розділ 13.2, Section 13.2]
    text: [Етан позначено C₂H₄ замість C₂H₆., Ethane is written C₂H₄ for C₂H₆.]
  - place: [Розділ 16.3, Section 16.3]
    text: [Діоксид сірки скрізь позначено S₂O замість SO₂., Sulphur dioxide is written S₂O for SO₂ throughout.]
    problems: [lectures/flue-gas-volumes]
  - place: [Формула (16.21), Formula (16.21)]
    text: ["Дужку не закрито: доданок 0,0161·V° на 0,01 не множать.", "The bracket is not closed: the term 0.0161·V° is not multiplied by 0.01."]
    problems: [lectures/gas-combustion]
  - place: [Розділ 5.2, Section 5.2]
    text:
      uk: Витікання названо адіабатним через те, що теплообмін зі стінкою істотний; має бути «неістотний».
      en: The flow is called adiabatic because its heat exchange with the wall is significant; it should say insignificant.
