title: [Теоретичні основи теплотехніки, Foundations of Thermal Engineering]
credit:
  uk: «Теоретичні основи теплотехніки», навчальний посібник
  en: “Foundations of Thermal Engineering”, a course booklet
order: 1
