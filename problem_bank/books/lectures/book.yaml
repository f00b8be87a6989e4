title: ["Теплотехніка: конспект лекцій", "Thermal Engineering: Lecture Notes"]
credit:
  uk: За формулами конспекту лекцій «Теплотехніка»
  en: After the formulas of the lecture notes “Thermal Engineering”
order: 5
