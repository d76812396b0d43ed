# The phrases of an SHP track magnet.
# The translations are model-written.
format: 1
kind: translations
phrases:
  "magnet": {pl: "elektromagnes torowy", cs: "traťový magnet"}
  "coupling factor": {pl: "współczynnik sprzężenia", cs: "činitel vazby"}
  "The reference coil has {n} V, which no magnet would give it. Check its leads, and pick_up_ratio.": {pl: "Na cewce wzorcowej jest {n} V, czego nie dałby żaden elektromagnes. Sprawdź jej przewody oraz pick_up_ratio.", cs: "Na referenční cívce je {n} V, což by žádný magnet nevyvolal. Zkontrolujte její přívody a pick_up_ratio."}
  "The magnet and the resistor have {n} V together, which is too little for the generator's level. Check the generator's cable and the meter's leads.": {pl: "Na elektromagnesie i rezystorze jest łącznie {n} V, czyli za mało jak na poziom generatora. Sprawdź kabel generatora i przewody miernika.", cs: "Na magnetu a rezistoru je dohromady {n} V, což je na úroveň generátoru příliš málo. Zkontrolujte kabel generátoru a přívody multimetru."}
  # The plot
  "Frequency, Hz": {pl: "Częstotliwość, Hz", cs: "Kmitočet, Hz"}
  "Impedance, Ω": {pl: "Impedancja, Ω", cs: "Impedance, Ω"}
