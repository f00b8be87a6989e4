constants:
  - place: &gases [Розділ 1, Section 1]
    what: ["Тиск 0,1 МПа в міліметрах ртутного стовпа", A pressure of 0.1 MPa in millimetres of mercury]
    formula: 1e5 / (p_normal / 760)
    unit: mmHg
    printed: "760"
    corrected: "750"
    reason:
      uk: Текст прирівнює 0,1 МПа до 1 атм, а фізична атмосфера — це 0,101325 МПа.
      en: The text equates 0.1 MPa with 1 atm, and the standard atmosphere is 0.101325 MPa.
  - place: *gases
    what: [Абсолютний нуль, Absolute zero]
    formula: celsius(0)
    unit: degC
    printed: "-273"
  - place: *gases
    what: [Об’єм кіломоля газу за нормальних умов, The volume of a kilomole of gas at normal conditions]
    formula: R_universal * kelvin(0) / p_normal
    unit: m^3/kmol
    printed: "22,4"
  - place: *gases
    what: [Універсальна газова стала, The universal gas constant]
    formula: 1.380649e-23 * 6.02214076e26
    unit: J/(kmol*K)
    printed: "8314"
  - place: *gases
    what: [Різниця об’ємних теплоємностей, The difference of the heat capacities by volume]
    formula: 8314 / 22.4
    unit: J/(m^3*K)
    printed: "371,2"
  - place: ["Завдання 7, приклад", "Task 7, worked example"]
    what: [Стала Стефана — Больцмана, The Stefan–Boltzmann constant]
    formula: 2 * pi ** 5 * 1.380649e-23 ** 4 / (15 * 6.62607015e-34 ** 3 * 299792458 ** 2)
    unit: W/(m^2*K^4)
    printed: "5,67e-4"
    corrected: "5,67e-8"
    reason:
      uk: Для температур, поділених на 100, коефіцієнт дорівнює 5,67; множник 10⁻⁴ не підходить до жодного запису.
      en: For temperatures divided by 100 the coefficient is 5.67; a factor of 10⁻⁴ suits neither form.
  - place: [Розділ 7, Section 7]
    what: [Число Прандтля повітря, The Prandtl number of air]
    formula: fluid_at("Air", "prandtl", 20, p_normal)
    printed: "0,7"
  - place: &humid [Розділ 8, Section 8]
    what: [Молярна маса сухого повітря, The molar mass of dry air]
    formula: molar_mass("air")
    unit: kg/kmol
    printed: "28,95"
  - place: *humid
    what: [Різниця молярних мас повітря і водяної пари, The difference of the molar masses of air and water vapour]
    formula: 28.95 - molar_mass("H2O")
    unit: kg/kmol
    printed: "10,93"
notes:
  - place: *gases
    text:
      uk: Об’єм 22,4 м³ віднесено до моля замість кіломоля, а питому газову сталу R = 8314/μ названо універсальною.
      en: The volume of 22.4 m³ is given for a mole, not a kilomole, and the specific gas constant R = 8314/μ is called universal.
  - place: *gases
    text:
      uk: Закон Авогадро сформульовано для однакових об’єму й температури, а має бути для однакових тиску й температури.
      en: Avogadro's law is stated for equal volume and temperature, where equal pressure and temperature are meant.
  - place: *gases
    problems: [foundations/gas-mixture]
    text:
      uk: Суму об’ємних часток названо сумою масових.
      en: The sum of the shares by volume is called that of the shares by mass.
  - place: [Розділ 2, Section 2]
    problems: [foundations/engine-cycle]
    text:
      uk: Корисну теплоту циклу Дизеля названо різницею теплот двох ізохорних процесів, хоча теплоту підводять ізобарно.
      en: The Diesel cycle's useful heat is called the difference between two isochoric heats, though its heat is added at constant pressure.
  - place: [Розділ 7, Section 7]
    problems: [foundations/brine-battery]
    text:
      uk: Турбулентному режиму приписано Re < 10 000, а має бути Re > 10 000.
      en: Turbulent flow is placed at Re < 10 000, where Re > 10 000 is meant.
  - place: [Розділ 7, Section 7]
    text:
      uk: Число Прандтля пояснено як відношення променистого теплообміну до конвективного; насправді воно порівнює перенесення імпульсу і теплоти.
      en: The Prandtl number is explained as the ratio of radiation to convection; in fact it compares the transport of momentum with that of heat.
  - place: [Розділ 8, Section 8]
    text:
      uk: Тиск насичення названо найбільшим тиском вологого повітря, хоча йдеться про парціальний тиск пари в ньому.
      en: The saturation pressure is called the greatest pressure of humid air, where the partial pressure of its vapour is meant.
