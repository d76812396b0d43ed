# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
document: UTK-S-02
title: Annex S-02 to the list of the President of UTK, on interference limits
edition: Undated text
language: pl
sections:
  T1: Classic track circuits
  T2: Classic track circuits, from traction vehicles
  T3: Classic track circuits, from coach converters
  T4: Jointless circuits and EOC
  T5: Jointless circuits and EOC, from traction vehicles
  T6: Jointless circuits and EOC, from coach converters
  T7: EON-3 and EON-6
  T8: EON-3 and EON-6, from traction vehicles
  T9: EON-3 and EON-6, from coach converters
  T10: Wheel sensors
  T11: Wheel sensors, from traction vehicles
  T12: Wheel sensors, from coach converters
  T13: Wheel sensors, magnetic field along X
  T14: Wheel sensors, magnetic field along Y
  T15: Wheel sensors, magnetic field along Z
declared:
  reaction_time:  # another catalogue gives its bound
    meaning: The longest time from a sensor or a command to the outputs. Every standing rule needs it.
    example: 0.2 s
    used_by: [T10]
    needs: [automatic]
type_documents: [T10.count, T10.report]
clauses:
  T1:
    summary: Stray current stays within the mask for classic track circuits.
    pl: Prąd zakłócający nie przekracza wartości dopuszczalnych dla klasycznych obwodów torowych.
    cs: Rušivý proud nepřekračuje mezní hodnoty pro klasické kolejové obvody.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce.
    mask:
      lasting: 200 ms
      bands:
        - {low: 2 Hz, high: 40 Hz, max: 30000 mA}
        - {low: 40 Hz, high: 45 Hz, max: 6220 mA}
        - {low: 45 Hz, high: 48 Hz, max: 3700 mA}
        - {low: 48 Hz, high: 52 Hz, max: 2400 mA}
        - {low: 52 Hz, high: 55 Hz, max: 3700 mA}
        - {low: 55 Hz, high: 60 Hz, max: 6220 mA}
  T2:
    summary: A traction vehicle's current stays within its mask for classic track circuits.
    pl: Prąd zakłócający od lokomotywy lub elektrycznego zespołu trakcyjnego nie przekracza wartości dopuszczalnych dla klasycznych obwodów torowych.
    cs: Rušivý proud hnacího vozidla nepřekračuje mezní hodnoty pro klasické kolejové obvody.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce.
    mask:
      lasting: 200 ms
      bands:
        - {low: 2 Hz, high: 40 Hz, max: 15000 mA}
        - {low: 40 Hz, high: 45 Hz, max: 3110 mA}
        - {low: 45 Hz, high: 48 Hz, max: 1850 mA}
        - {low: 48 Hz, high: 52 Hz, max: 1200 mA}
        - {low: 52 Hz, high: 55 Hz, max: 1850 mA}
        - {low: 55 Hz, high: 60 Hz, max: 3110 mA}
  T3:
    summary: A coach converter's current stays within its mask for classic track circuits.
    pl: Prąd zakłócający od statycznej przetwornicy wagonowej nie przekracza wartości dopuszczalnych dla klasycznych obwodów torowych.
    cs: Rušivý proud statického měniče vozu nepřekračuje mezní hodnoty pro klasické kolejové obvody.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce.
    mask:
      lasting: 200 ms
      bands:
        - {low: 2 Hz, high: 40 Hz, max: 3750 mA}
        - {low: 40 Hz, high: 45 Hz, max: 777.5 mA}
        - {low: 45 Hz, high: 48 Hz, max: 462.5 mA}
        - {low: 48 Hz, high: 52 Hz, max: 300 mA}
        - {low: 52 Hz, high: 55 Hz, max: 462.5 mA}
        - {low: 55 Hz, high: 60 Hz, max: 777.5 mA}
  T4:
    summary: Stray current stays within the mask for jointless circuits and EOC sensors.
    pl: Prąd zakłócający nie przekracza wartości dopuszczalnych dla bezzłączowych obwodów torowych i czujników EOC.
    cs: Rušivý proud nepřekračuje mezní hodnoty pro bezstykové kolejové obvody a čidla EOC.
    method: none
  T4.1:
    summary: Stray current stays within the mask for SOT-1 circuits, counting MER-111401 receivers.
    pl: Prąd zakłócający nie przekracza wartości dopuszczalnych dla obwodów SOT-1 z uwzględnieniem odbiorników MER-111401.
    cs: Rušivý proud nepřekračuje mezní hodnoty pro obvody SOT-1 se zohledněním přijímačů MER-111401.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands. A line with no MER-111401 receivers has a table of its own.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli. Dla linii bez odbiorników MER-111401 jest osobna tabela.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce. Pro trať bez přijímačů MER-111401 je samostatná tabulka.
    mask:
      lasting: 200 ms
      bands:
        - {low: 1370 Hz, high: 1400 Hz, max: 793 mA}
        - {low: 1410 Hz, high: 1440 Hz, max: 462 mA}
        - {low: 1450 Hz, high: 1450 Hz, max: 351.12 mA}
        - {low: 1460 Hz, high: 1480 Hz, max: 189.42 mA}
        - {low: 1490 Hz, high: 1510 Hz, max: 132.44 mA}
        - {low: 1520 Hz, high: 1670 Hz, max: 55.44 mA}
        - {low: 1680 Hz, high: 1700 Hz, max: 132.44 mA}
        - {low: 1710 Hz, high: 1750 Hz, max: 435.82 mA}
        - {low: 1760 Hz, high: 1780 Hz, max: 235.62 mA}
        - {low: 1790 Hz, high: 1910 Hz, max: 64.68 mA}
        - {low: 1920 Hz, high: 1930 Hz, max: 190.96 mA}
        - {low: 1940 Hz, high: 1950 Hz, max: 254.1 mA}
        - {low: 1960 Hz, high: 2060 Hz, max: 414.26 mA}
        - {low: 2070 Hz, high: 2120 Hz, max: 137.06 mA}
        - {low: 2130 Hz, high: 2270 Hz, max: 36.96 mA}
        - {low: 2280 Hz, high: 2320 Hz, max: 283.36 mA}
        - {low: 2330 Hz, high: 2370 Hz, max: 152.46 mA}
        - {low: 2380 Hz, high: 2550 Hz, max: 38.5 mA}
        - {low: 2560 Hz, high: 2570 Hz, max: 100.1 mA}
        - {low: 2580 Hz, high: 2600 Hz, max: 235.62 mA}
        - {low: 2610 Hz, high: 2670 Hz, max: 378.84 mA}
        - {low: 2680 Hz, high: 2730 Hz, max: 190.96 mA}
        - {low: 2740 Hz, high: 2740 Hz, max: 87.78 mA}
        - {low: 2750 Hz, high: 2900 Hz, max: 36.96 mA}
        - {low: 2910 Hz, high: 2950 Hz, max: 87.78 mA}
        - {low: 2960 Hz, high: 3030 Hz, max: 215.6 mA}
        - {low: 3040 Hz, high: 3090 Hz, max: 462 mA}
        - {low: 3100 Hz, high: 3120 Hz, max: 793.1 mA}
  T4.2:
    summary: Stray current stays within the mask for SOT-1 circuits, not counting MER-111401 receivers.
    pl: Prąd zakłócający nie przekracza wartości dopuszczalnych dla obwodów SOT-1 z pominięciem odbiorników MER-111401.
    cs: Rušivý proud nepřekračuje mezní hodnoty pro obvody SOT-1 bez zohlednění přijímačů MER-111401.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands. This table is not enough for a line with MER-111401 receivers.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli. Ta tabela nie wystarcza dla linii z odbiornikami MER-111401.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce. Pro trať s přijímači MER-111401 tato tabulka nestačí.
    mask:
      lasting: 200 ms
      bands:
        - {low: 1410 Hz, high: 1440 Hz, max: 777.7 mA}
        - {low: 1450 Hz, high: 1480 Hz, max: 351.12 mA}
        - {low: 1490 Hz, high: 1700 Hz, max: 132.44 mA}
        - {low: 1710 Hz, high: 1750 Hz, max: 532.84 mA}
        - {low: 1760 Hz, high: 1770 Hz, max: 796.18 mA}
        - {low: 1780 Hz, high: 1800 Hz, max: 526.68 mA}
        - {low: 1810 Hz, high: 1820 Hz, max: 275.66 mA}
        - {low: 1830 Hz, high: 1930 Hz, max: 190.96 mA}
        - {low: 1940 Hz, high: 1970 Hz, max: 525.14 mA}
        - {low: 1980 Hz, high: 2070 Hz, max: 796.18 mA}
        - {low: 2080 Hz, high: 2130 Hz, max: 284.9 mA}
        - {low: 2140 Hz, high: 2270 Hz, max: 130.9 mA}
        - {low: 2280 Hz, high: 2300 Hz, max: 324.94 mA}
        - {low: 2310 Hz, high: 2370 Hz, max: 489.72 mA}
        - {low: 2380 Hz, high: 2400 Hz, max: 283.36 mA}
        - {low: 2410 Hz, high: 2570 Hz, max: 100.1 mA}
        - {low: 2580 Hz, high: 2600 Hz, max: 235.62 mA}
        - {low: 2610 Hz, high: 2670 Hz, max: 378.84 mA}
        - {low: 2680 Hz, high: 2730 Hz, max: 190.96 mA}
        - {low: 2740 Hz, high: 2950 Hz, max: 87.78 mA}
        - {low: 2960 Hz, high: 3030 Hz, max: 215.6 mA}
        - {low: 3040 Hz, high: 3090 Hz, max: 462 mA}
        - {low: 3100 Hz, high: 3120 Hz, max: 793.1 mA}
  T4.3:
    summary: Stray current stays within the mask for SOT-2 circuits.
    pl: Prąd zakłócający nie przekracza wartości dopuszczalnych dla obwodów SOT-2.
    cs: Rušivý proud nepřekračuje mezní hodnoty pro obvody SOT-2.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce.
    mask:
      lasting: 200 ms
      bands:
        - {low: 6650 Hz, high: 6700 Hz, max: 850 mA}
        - {low: 6710 Hz, high: 7210 Hz, max: 30.49 mA}
        - {low: 7220 Hz, high: 7600 Hz, max: 200 mA}
        - {low: 7610 Hz, high: 8720 Hz, max: 30.49 mA}
        - {low: 8730 Hz, high: 9590 Hz, max: 850 mA}
        - {low: 9600 Hz, high: 10500 Hz, max: 44.66 mA}
        - {low: 10510 Hz, high: 11650 Hz, max: 850 mA}
        - {low: 11660 Hz, high: 12700 Hz, max: 68.23 mA}
        - {low: 12710 Hz, high: 14040 Hz, max: 850 mA}
        - {low: 14050 Hz, high: 15290 Hz, max: 73.7 mA}
        - {low: 15300 Hz, high: 16110 Hz, max: 850 mA}
        - {low: 16120 Hz, high: 17590 Hz, max: 42.97 mA}
        - {low: 17600 Hz, high: 17650 Hz, max: 850 mA}
  T4.4:
    summary: Stray current stays within the mask for EOC train sensors.
    pl: Prąd zakłócający nie przekracza wartości dopuszczalnych dla czujników przejazdu pociągu EOC.
    cs: Rušivý proud nepřekračuje mezní hodnoty pro čidla průjezdu vlaku EOC.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands. No band covers 25100 to 25300 Hz, though the other gaps are at most 100 Hz.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli. Żadne pasmo nie obejmuje zakresu od 25100 do 25300 Hz, choć pozostałe przerwy mają najwyżej 100 Hz.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce. Rozsah 25100 až 25300 Hz nepokrývá žádné pásmo, ačkoli ostatní mezery mají nejvýše 100 Hz.
    mask:
      lasting: 200 ms
      bands:
        - {low: 24300 Hz, high: 25100 Hz, max: 850 mA}
        - {low: 25300 Hz, high: 27130 Hz, max: 69.72 mA}
        - {low: 27140 Hz, high: 27690 Hz, max: 850 mA}
        - {low: 27700 Hz, high: 29900 Hz, max: 76.36 mA}
        - {low: 30000 Hz, high: 30300 Hz, max: 850 mA}
        - {low: 30400 Hz, high: 32700 Hz, max: 76.36 mA}
        - {low: 32800 Hz, high: 33000 Hz, max: 850 mA}
  T5:
    summary: A traction vehicle's current stays within its mask for jointless circuits and EOC sensors.
    pl: Prąd zakłócający od lokomotywy lub elektrycznego zespołu trakcyjnego nie przekracza wartości dopuszczalnych dla bezzłączowych obwodów torowych i czujników EOC.
    cs: Rušivý proud hnacího vozidla nepřekračuje mezní hodnoty pro bezstykové kolejové obvody a čidla EOC.
    method: none
  T5.1:
    summary: A traction vehicle's current stays within its mask for SOT-1 circuits, counting MER-111401 receivers.
    pl: Prąd zakłócający od lokomotywy lub elektrycznego zespołu trakcyjnego nie przekracza wartości dopuszczalnych dla obwodów SOT-1 z uwzględnieniem odbiorników MER-111401.
    cs: Rušivý proud hnacího vozidla nepřekračuje mezní hodnoty pro obvody SOT-1 se zohledněním přijímačů MER-111401.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands. A line with no MER-111401 receivers has a table of its own.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli. Dla linii bez odbiorników MER-111401 jest osobna tabela.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce. Pro trať bez přijímačů MER-111401 je samostatná tabulka.
    mask:
      lasting: 200 ms
      bands:
        - {low: 1370 Hz, high: 1400 Hz, max: 396.5 mA}
        - {low: 1410 Hz, high: 1440 Hz, max: 231 mA}
        - {low: 1450 Hz, high: 1450 Hz, max: 175.56 mA}
        - {low: 1460 Hz, high: 1480 Hz, max: 94.71 mA}
        - {low: 1490 Hz, high: 1510 Hz, max: 66.22 mA}
        - {low: 1520 Hz, high: 1670 Hz, max: 27.72 mA}
        - {low: 1680 Hz, high: 1700 Hz, max: 66.22 mA}
        - {low: 1710 Hz, high: 1750 Hz, max: 217.91 mA}
        - {low: 1760 Hz, high: 1780 Hz, max: 117.81 mA}
        - {low: 1790 Hz, high: 1910 Hz, max: 32.34 mA}
        - {low: 1920 Hz, high: 1930 Hz, max: 95.48 mA}
        - {low: 1940 Hz, high: 1950 Hz, max: 127.05 mA}
        - {low: 1960 Hz, high: 2060 Hz, max: 207.13 mA}
        - {low: 2070 Hz, high: 2120 Hz, max: 68.53 mA}
        - {low: 2130 Hz, high: 2270 Hz, max: 18.48 mA}
        - {low: 2280 Hz, high: 2320 Hz, max: 141.68 mA}
        - {low: 2330 Hz, high: 2370 Hz, max: 76.23 mA}
        - {low: 2380 Hz, high: 2550 Hz, max: 19.25 mA}
        - {low: 2560 Hz, high: 2570 Hz, max: 50.05 mA}
        - {low: 2580 Hz, high: 2600 Hz, max: 117.81 mA}
        - {low: 2610 Hz, high: 2670 Hz, max: 189.42 mA}
        - {low: 2680 Hz, high: 2730 Hz, max: 95.48 mA}
        - {low: 2740 Hz, high: 2740 Hz, max: 43.89 mA}
        - {low: 2750 Hz, high: 2900 Hz, max: 18.48 mA}
        - {low: 2910 Hz, high: 2950 Hz, max: 43.89 mA}
        - {low: 2960 Hz, high: 3030 Hz, max: 107.8 mA}
        - {low: 3040 Hz, high: 3090 Hz, max: 231 mA}
        - {low: 3100 Hz, high: 3120 Hz, max: 396.55 mA}
  T5.2:
    summary: A traction vehicle's current stays within its mask for SOT-1 circuits, not counting MER-111401 receivers.
    pl: Prąd zakłócający od lokomotywy lub elektrycznego zespołu trakcyjnego nie przekracza wartości dopuszczalnych dla obwodów SOT-1 z pominięciem odbiorników MER-111401.
    cs: Rušivý proud hnacího vozidla nepřekračuje mezní hodnoty pro obvody SOT-1 bez zohlednění přijímačů MER-111401.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands. This table is not enough for a line with MER-111401 receivers.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli. Ta tabela nie wystarcza dla linii z odbiornikami MER-111401.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce. Pro trať s přijímači MER-111401 tato tabulka nestačí.
    mask:
      lasting: 200 ms
      bands:
        - {low: 1410 Hz, high: 1440 Hz, max: 388.85 mA}
        - {low: 1450 Hz, high: 1480 Hz, max: 175.56 mA}
        - {low: 1490 Hz, high: 1700 Hz, max: 66.22 mA}
        - {low: 1710 Hz, high: 1750 Hz, max: 266.42 mA}
        - {low: 1760 Hz, high: 1770 Hz, max: 398.09 mA}
        - {low: 1780 Hz, high: 1800 Hz, max: 263.34 mA}
        - {low: 1810 Hz, high: 1820 Hz, max: 137.83 mA}
        - {low: 1830 Hz, high: 1930 Hz, max: 95.48 mA}
        - {low: 1940 Hz, high: 1970 Hz, max: 262.57 mA}
        - {low: 1980 Hz, high: 2070 Hz, max: 398.09 mA}
        - {low: 2080 Hz, high: 2130 Hz, max: 142.45 mA}
        - {low: 2140 Hz, high: 2270 Hz, max: 65.45 mA}
        - {low: 2280 Hz, high: 2300 Hz, max: 162.47 mA}
        - {low: 2310 Hz, high: 2370 Hz, max: 244.86 mA}
        - {low: 2380 Hz, high: 2400 Hz, max: 141.68 mA}
        - {low: 2410 Hz, high: 2570 Hz, max: 50.05 mA}
        - {low: 2580 Hz, high: 2600 Hz, max: 117.81 mA}
        - {low: 2610 Hz, high: 2670 Hz, max: 189.42 mA}
        - {low: 2680 Hz, high: 2730 Hz, max: 95.48 mA}
        - {low: 2740 Hz, high: 2950 Hz, max: 43.89 mA}
        - {low: 2960 Hz, high: 3030 Hz, max: 107.8 mA}
        - {low: 3040 Hz, high: 3090 Hz, max: 231 mA}
        - {low: 3100 Hz, high: 3120 Hz, max: 396.55 mA}
  T5.3:
    summary: A traction vehicle's current stays within its mask for SOT-2 circuits.
    pl: Prąd zakłócający od lokomotywy lub elektrycznego zespołu trakcyjnego nie przekracza wartości dopuszczalnych dla obwodów SOT-2.
    cs: Rušivý proud hnacího vozidla nepřekračuje mezní hodnoty pro obvody SOT-2.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce.
    mask:
      lasting: 200 ms
      bands:
        - {low: 6650 Hz, high: 6700 Hz, max: 425 mA}
        - {low: 6710 Hz, high: 7210 Hz, max: 15.25 mA}
        - {low: 7220 Hz, high: 7600 Hz, max: 100 mA}
        - {low: 7610 Hz, high: 8720 Hz, max: 15.25 mA}
        - {low: 8730 Hz, high: 9590 Hz, max: 425 mA}
        - {low: 9600 Hz, high: 10500 Hz, max: 22.33 mA}
        - {low: 10510 Hz, high: 11650 Hz, max: 425 mA}
        - {low: 11660 Hz, high: 12700 Hz, max: 34.11 mA}
        - {low: 12710 Hz, high: 14040 Hz, max: 425 mA}
        - {low: 14050 Hz, high: 15290 Hz, max: 36.85 mA}
        - {low: 15300 Hz, high: 16110 Hz, max: 425 mA}
        - {low: 16120 Hz, high: 17590 Hz, max: 21.48 mA}
        - {low: 17600 Hz, high: 17650 Hz, max: 425 mA}
  T5.4:
    summary: A traction vehicle's current stays within its mask for EOC train sensors.
    pl: Prąd zakłócający od lokomotywy lub elektrycznego zespołu trakcyjnego nie przekracza wartości dopuszczalnych dla czujników przejazdu pociągu EOC.
    cs: Rušivý proud hnacího vozidla nepřekračuje mezní hodnoty pro čidla průjezdu vlaku EOC.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands. No band covers 25100 to 25300 Hz, though the other gaps are at most 100 Hz.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli. Żadne pasmo nie obejmuje zakresu od 25100 do 25300 Hz, choć pozostałe przerwy mają najwyżej 100 Hz.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce. Rozsah 25100 až 25300 Hz nepokrývá žádné pásmo, ačkoli ostatní mezery mají nejvýše 100 Hz.
    mask:
      lasting: 200 ms
      bands:
        - {low: 24300 Hz, high: 25100 Hz, max: 425 mA}
        - {low: 25300 Hz, high: 27130 Hz, max: 34.86 mA}
        - {low: 27140 Hz, high: 27690 Hz, max: 425 mA}
        - {low: 27700 Hz, high: 29900 Hz, max: 38.18 mA}
        - {low: 30000 Hz, high: 30300 Hz, max: 425 mA}
        - {low: 30400 Hz, high: 32700 Hz, max: 38.18 mA}
        - {low: 32800 Hz, high: 33000 Hz, max: 425 mA}
  T6:
    summary: A coach converter's current stays within its mask for jointless circuits and EOC sensors.
    pl: Prąd zakłócający od statycznej przetwornicy wagonowej nie przekracza wartości dopuszczalnych dla bezzłączowych obwodów torowych i czujników EOC.
    cs: Rušivý proud statického měniče vozu nepřekračuje mezní hodnoty pro bezstykové kolejové obvody a čidla EOC.
    method: none
  T6.1:
    summary: A coach converter's current stays within its mask for SOT-1 circuits, counting MER-111401 receivers.
    pl: Prąd zakłócający od statycznej przetwornicy wagonowej nie przekracza wartości dopuszczalnych dla obwodów SOT-1 z uwzględnieniem odbiorników MER-111401.
    cs: Rušivý proud statického měniče vozu nepřekračuje mezní hodnoty pro obvody SOT-1 se zohledněním přijímačů MER-111401.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands. A line with no MER-111401 receivers has a table of its own.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli. Dla linii bez odbiorników MER-111401 jest osobna tabela.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce. Pro trať bez přijímačů MER-111401 je samostatná tabulka.
    mask:
      lasting: 200 ms
      bands:
        - {low: 1370 Hz, high: 1400 Hz, max: 99.125 mA}
        - {low: 1410 Hz, high: 1440 Hz, max: 57.75 mA}
        - {low: 1450 Hz, high: 1450 Hz, max: 43.89 mA}
        - {low: 1460 Hz, high: 1480 Hz, max: 23.68 mA}
        - {low: 1490 Hz, high: 1510 Hz, max: 16.55 mA}
        - {low: 1520 Hz, high: 1670 Hz, max: 6.93 mA}
        - {low: 1680 Hz, high: 1700 Hz, max: 16.55 mA}
        - {low: 1710 Hz, high: 1750 Hz, max: 54.48 mA}
        - {low: 1760 Hz, high: 1780 Hz, max: 29.45 mA}
        - {low: 1790 Hz, high: 1910 Hz, max: 8.085 mA}
        - {low: 1920 Hz, high: 1930 Hz, max: 23.87 mA}
        - {low: 1940 Hz, high: 1950 Hz, max: 31.76 mA}
        - {low: 1960 Hz, high: 2060 Hz, max: 51.78 mA}
        - {low: 2070 Hz, high: 2120 Hz, max: 17.13 mA}
        - {low: 2130 Hz, high: 2270 Hz, max: 4.62 mA}
        - {low: 2280 Hz, high: 2320 Hz, max: 35.42 mA}
        - {low: 2330 Hz, high: 2370 Hz, max: 19.06 mA}
        - {low: 2380 Hz, high: 2550 Hz, max: 4.81 mA}
        - {low: 2560 Hz, high: 2570 Hz, max: 12.51 mA}
        - {low: 2580 Hz, high: 2600 Hz, max: 29.45 mA}
        - {low: 2610 Hz, high: 2670 Hz, max: 47.36 mA}
        - {low: 2680 Hz, high: 2730 Hz, max: 23.87 mA}
        - {low: 2740 Hz, high: 2740 Hz, max: 10.97 mA}
        - {low: 2750 Hz, high: 2900 Hz, max: 4.62 mA}
        - {low: 2910 Hz, high: 2950 Hz, max: 10.97 mA}
        - {low: 2960 Hz, high: 3030 Hz, max: 26.95 mA}
        - {low: 3040 Hz, high: 3090 Hz, max: 57.75 mA}
        - {low: 3100 Hz, high: 3120 Hz, max: 99.14 mA}
  T6.2:
    summary: A coach converter's current stays within its mask for SOT-1 circuits, not counting MER-111401 receivers.
    pl: Prąd zakłócający od statycznej przetwornicy wagonowej nie przekracza wartości dopuszczalnych dla obwodów SOT-1 z pominięciem odbiorników MER-111401.
    cs: Rušivý proud statického měniče vozu nepřekračuje mezní hodnoty pro obvody SOT-1 bez zohlednění přijímačů MER-111401.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands. This table is not enough for a line with MER-111401 receivers.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli. Ta tabela nie wystarcza dla linii z odbiornikami MER-111401.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce. Pro trať s přijímači MER-111401 tato tabulka nestačí.
    mask:
      lasting: 200 ms
      bands:
        - {low: 1410 Hz, high: 1440 Hz, max: 97.21 mA}
        - {low: 1450 Hz, high: 1480 Hz, max: 43.89 mA}
        - {low: 1490 Hz, high: 1700 Hz, max: 16.56 mA}
        - {low: 1710 Hz, high: 1750 Hz, max: 66.61 mA}
        - {low: 1760 Hz, high: 1770 Hz, max: 99.52 mA}
        - {low: 1780 Hz, high: 1800 Hz, max: 65.84 mA}
        - {low: 1810 Hz, high: 1820 Hz, max: 34.46 mA}
        - {low: 1830 Hz, high: 1930 Hz, max: 23.87 mA}
        - {low: 1940 Hz, high: 1970 Hz, max: 65.64 mA}
        - {low: 1980 Hz, high: 2070 Hz, max: 99.52 mA}
        - {low: 2080 Hz, high: 2130 Hz, max: 35.61 mA}
        - {low: 2140 Hz, high: 2270 Hz, max: 16.36 mA}
        - {low: 2280 Hz, high: 2300 Hz, max: 40.62 mA}
        - {low: 2310 Hz, high: 2370 Hz, max: 61.22 mA}
        - {low: 2380 Hz, high: 2400 Hz, max: 35.42 mA}
        - {low: 2410 Hz, high: 2570 Hz, max: 12.51 mA}
        - {low: 2580 Hz, high: 2600 Hz, max: 29.45 mA}
        - {low: 2610 Hz, high: 2670 Hz, max: 47.36 mA}
        - {low: 2680 Hz, high: 2730 Hz, max: 23.87 mA}
        - {low: 2740 Hz, high: 2950 Hz, max: 10.97 mA}
        - {low: 2960 Hz, high: 3030 Hz, max: 26.95 mA}
        - {low: 3040 Hz, high: 3090 Hz, max: 57.75 mA}
        - {low: 3100 Hz, high: 3120 Hz, max: 99.14 mA}
  T6.3:
    summary: A coach converter's current stays within its mask for SOT-2 circuits.
    pl: Prąd zakłócający od statycznej przetwornicy wagonowej nie przekracza wartości dopuszczalnych dla obwodów SOT-2.
    cs: Rušivý proud statického měniče vozu nepřekračuje mezní hodnoty pro obvody SOT-2.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce.
    mask:
      lasting: 200 ms
      bands:
        - {low: 6650 Hz, high: 6700 Hz, max: 106.25 mA}
        - {low: 6710 Hz, high: 7210 Hz, max: 3.81 mA}
        - {low: 7220 Hz, high: 7600 Hz, max: 25 mA}
        - {low: 7610 Hz, high: 8720 Hz, max: 3.81 mA}
        - {low: 8730 Hz, high: 9590 Hz, max: 106.25 mA}
        - {low: 9600 Hz, high: 10500 Hz, max: 5.58 mA}
        - {low: 10510 Hz, high: 11650 Hz, max: 106.25 mA}
        - {low: 11660 Hz, high: 12700 Hz, max: 8.53 mA}
        - {low: 12710 Hz, high: 14040 Hz, max: 106.25 mA}
        - {low: 14050 Hz, high: 15290 Hz, max: 9.21 mA}
        - {low: 15300 Hz, high: 16110 Hz, max: 106.25 mA}
        - {low: 16120 Hz, high: 17590 Hz, max: 5.37 mA}
        - {low: 17600 Hz, high: 17650 Hz, max: 106.25 mA}
  T6.4:
    summary: A coach converter's current stays within its mask for EOC train sensors.
    pl: Prąd zakłócający od statycznej przetwornicy wagonowej nie przekracza wartości dopuszczalnych dla czujników przejazdu pociągu EOC.
    cs: Rušivý proud statického měniče vozu nepřekračuje mezní hodnoty pro čidla průjezdu vlaku EOC.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands. No band covers 25100 to 25300 Hz, though the other gaps are at most 100 Hz.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli. Żadne pasmo nie obejmuje zakresu od 25100 do 25300 Hz, choć pozostałe przerwy mają najwyżej 100 Hz.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce. Rozsah 25100 až 25300 Hz nepokrývá žádné pásmo, ačkoli ostatní mezery mají nejvýše 100 Hz.
    mask:
      lasting: 200 ms
      bands:
        - {low: 24300 Hz, high: 25100 Hz, max: 106.25 mA}
        - {low: 25300 Hz, high: 27130 Hz, max: 8.715 mA}
        - {low: 27140 Hz, high: 27690 Hz, max: 106.25 mA}
        - {low: 27700 Hz, high: 29900 Hz, max: 9.55 mA}
        - {low: 30000 Hz, high: 30300 Hz, max: 106.25 mA}
        - {low: 30400 Hz, high: 32700 Hz, max: 9.55 mA}
        - {low: 32800 Hz, high: 33000 Hz, max: 106.25 mA}
  T7:
    summary: Stray voltage stays within the mask for EON-3 circuits and EON-6 sensors.
    pl: Napięcie zakłócające nie przekracza wartości dopuszczalnych dla obwodów nakładanych EON-3 i czujników EON-6.
    cs: Rušivé napětí nepřekračuje mezní hodnoty pro obvody EON-3 a čidla EON-6.
    method: none
  T7.1:
    summary: Stray voltage stays within the mask for EON-3 overlay circuits.
    pl: Napięcie zakłócające nie przekracza wartości dopuszczalnych dla elektronicznych obwodów nakładanych EON-3.
    cs: Rušivé napětí nepřekračuje mezní hodnoty pro superponované obvody EON-3.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce.
    mask:
      lasting: 200 ms
      bands:
        - {low: 9300 Hz, high: 9400 Hz, max: 6225 mV}
        - {low: 9500 Hz, high: 9600 Hz, max: 1290.65 mV}
        - {low: 9700 Hz, high: 9800 Hz, max: 767.75 mV}
        - {low: 9900 Hz, high: 10000 Hz, max: 498 mV}
        - {low: 10100 Hz, high: 10200 Hz, max: 767.75 mV}
        - {low: 10300 Hz, high: 10400 Hz, max: 1290.65 mV}
        - {low: 10500 Hz, high: 10600 Hz, max: 164.55 mV, doubt: "It breaks the symmetry about 9900-10000 Hz, by which it would be 6225 mV."}
  T7.2:
    summary: Stray voltage stays within the mask for EON-6 train sensors.
    pl: Napięcie zakłócające nie przekracza wartości dopuszczalnych dla czujników przejazdu pociągu EON-6.
    cs: Rušivé napětí nepřekračuje mezní hodnoty pro čidla průjezdu vlaku EON-6.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce.
    mask:
      lasting: 200 ms
      bands:
        - {low: 17600 Hz, high: 17700 Hz, max: 3000 mV}
        - {low: 17800 Hz, high: 19700 Hz, max: 287.18 mV}
        - {low: 19800 Hz, high: 20200 Hz, max: 1250 mV}
        - {low: 20300 Hz, high: 21800 Hz, max: 315.4 mV}
        - {low: 21900 Hz, high: 22400 Hz, max: 2000 mV}
        - {low: 22500 Hz, high: 24600 Hz, max: 184.26 mV}
        - {low: 24700 Hz, high: 25100 Hz, max: 3000 mV}
        - {low: 25200 Hz, high: 28000 Hz, max: 328.68 mV}
        - {low: 28100 Hz, high: 30900 Hz, max: 3000 mV}
        - {low: 31000 Hz, high: 31800 Hz, max: 406.7 mV}
        - {low: 31900 Hz, high: 33800 Hz, max: 3000 mV}
        - {low: 33900 Hz, high: 35000 Hz, max: 405.04 mV}
        - {low: 35100 Hz, high: 36400 Hz, max: 3000 mV}
        - {low: 36500 Hz, high: 40200 Hz, max: 398.4 mV}
        - {low: 40300 Hz, high: 40400 Hz, max: 3000 mV}
  T8:
    summary: A traction vehicle's voltage stays within its mask for EON-3 circuits and EON-6 sensors.
    pl: Napięcie zakłócające od lokomotywy lub elektrycznego zespołu trakcyjnego nie przekracza wartości dopuszczalnych dla obwodów nakładanych EON-3 i czujników EON-6.
    cs: Rušivé napětí hnacího vozidla nepřekračuje mezní hodnoty pro obvody EON-3 a čidla EON-6.
    method: none
  T8.1:
    summary: A traction vehicle's voltage stays within its mask for EON-3 overlay circuits.
    pl: Napięcie zakłócające od lokomotywy lub elektrycznego zespołu trakcyjnego nie przekracza wartości dopuszczalnych dla elektronicznych obwodów nakładanych EON-3.
    cs: Rušivé napětí hnacího vozidla nepřekračuje mezní hodnoty pro superponované obvody EON-3.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce.
    mask:
      lasting: 200 ms
      bands:
        - {low: 9300 Hz, high: 9400 Hz, max: 3112.5 mV}
        - {low: 9500 Hz, high: 9600 Hz, max: 645.33 mV}
        - {low: 9700 Hz, high: 9800 Hz, max: 383.88 mV}
        - {low: 9900 Hz, high: 10000 Hz, max: 249 mV}
        - {low: 10100 Hz, high: 10200 Hz, max: 383.88 mV}
        - {low: 10300 Hz, high: 10400 Hz, max: 645.33 mV}
        - {low: 10500 Hz, high: 10600 Hz, max: 82.27 mV, doubt: "It breaks the symmetry about 9900-10000 Hz, by which it would be 3112.5 mV."}
  T8.2:
    summary: A traction vehicle's voltage stays within its mask for EON-6 train sensors.
    pl: Napięcie zakłócające od lokomotywy lub elektrycznego zespołu trakcyjnego nie przekracza wartości dopuszczalnych dla czujników przejazdu pociągu EON-6.
    cs: Rušivé napětí hnacího vozidla nepřekračuje mezní hodnoty pro čidla průjezdu vlaku EON-6.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce.
    mask:
      lasting: 200 ms
      bands:
        - {low: 17600 Hz, high: 17700 Hz, max: 1500 mV}
        - {low: 17800 Hz, high: 19700 Hz, max: 143.59 mV}
        - {low: 19800 Hz, high: 20200 Hz, max: 625 mV}
        - {low: 20300 Hz, high: 21800 Hz, max: 157.7 mV}
        - {low: 21900 Hz, high: 22400 Hz, max: 1000 mV}
        - {low: 22500 Hz, high: 24600 Hz, max: 92.13 mV}
        - {low: 24700 Hz, high: 25100 Hz, max: 1500 mV}
        - {low: 25200 Hz, high: 28000 Hz, max: 164.34 mV}
        - {low: 28100 Hz, high: 30900 Hz, max: 1500 mV}
        - {low: 31000 Hz, high: 31800 Hz, max: 203.35 mV}
        - {low: 31900 Hz, high: 33800 Hz, max: 1500 mV}
        - {low: 33900 Hz, high: 35000 Hz, max: 202.52 mV}
        - {low: 35100 Hz, high: 36400 Hz, max: 1500 mV}
        - {low: 36500 Hz, high: 40200 Hz, max: 199.2 mV}
        - {low: 40300 Hz, high: 40400 Hz, max: 1500 mV}
  T9:
    summary: A coach converter's voltage stays within its mask for EON-3 circuits and EON-6 sensors.
    pl: Napięcie zakłócające od statycznej przetwornicy wagonowej nie przekracza wartości dopuszczalnych dla obwodów nakładanych EON-3 i czujników EON-6.
    cs: Rušivé napětí statického měniče vozu nepřekračuje mezní hodnoty pro obvody EON-3 a čidla EON-6.
    method: none
  T9.1:
    summary: A coach converter's voltage stays within its mask for EON-3 overlay circuits.
    pl: Napięcie zakłócające od statycznej przetwornicy wagonowej nie przekracza wartości dopuszczalnych dla elektronicznych obwodów nakładanych EON-3.
    cs: Rušivé napětí statického měniče vozu nepřekračuje mezní hodnoty pro superponované obvody EON-3.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce.
    mask:
      lasting: 200 ms
      bands:
        - {low: 9300 Hz, high: 9400 Hz, max: 778.13 mV}
        - {low: 9500 Hz, high: 9600 Hz, max: 161.33 mV}
        - {low: 9700 Hz, high: 9800 Hz, max: 95.97 mV}
        - {low: 9900 Hz, high: 10000 Hz, max: 62.25 mV}
        - {low: 10100 Hz, high: 10200 Hz, max: 95.97 mV}
        - {low: 10300 Hz, high: 10400 Hz, max: 161.33 mV}
        - {low: 10500 Hz, high: 10600 Hz, max: 20.57 mV, doubt: "It breaks the symmetry about 9900-10000 Hz, by which it would be 778.13 mV."}
  T9.2:
    summary: A coach converter's voltage stays within its mask for EON-6 train sensors.
    pl: Napięcie zakłócające od statycznej przetwornicy wagonowej nie przekracza wartości dopuszczalnych dla czujników przejazdu pociągu EON-6.
    cs: Rušivé napětí statického měniče vozu nepřekračuje mezní hodnoty pro čidla průjezdu vlaku EON-6.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce.
    mask:
      lasting: 200 ms
      bands:
        - {low: 17600 Hz, high: 17700 Hz, max: 375 mV}
        - {low: 17800 Hz, high: 19700 Hz, max: 35.9 mV}
        - {low: 19800 Hz, high: 20200 Hz, max: 156.25 mV}
        - {low: 20300 Hz, high: 21800 Hz, max: 39.425 mV}
        - {low: 21900 Hz, high: 22400 Hz, max: 250 mV}
        - {low: 22500 Hz, high: 24600 Hz, max: 23.03 mV}
        - {low: 24700 Hz, high: 25100 Hz, max: 375 mV}
        - {low: 25200 Hz, high: 28000 Hz, max: 41.08 mV}
        - {low: 28100 Hz, high: 30900 Hz, max: 375 mV}
        - {low: 31000 Hz, high: 31800 Hz, max: 50.84 mV}
        - {low: 31900 Hz, high: 33800 Hz, max: 375 mV}
        - {low: 33900 Hz, high: 35000 Hz, max: 50.63 mV}
        - {low: 35100 Hz, high: 36400 Hz, max: 375 mV}
        - {low: 36500 Hz, high: 40200 Hz, max: 49.8 mV}
        - {low: 40300 Hz, high: 40400 Hz, max: 375 mV}
  T10:
    summary: Wheel sensors count correctly with stray current up to the mask.
    pl: Czujniki koła liczą osie poprawnie przy prądzie zakłócającym do wartości dopuszczalnych.
    cs: Kolová čidla počítají správně při rušivém proudu až do mezních hodnot.
    unless: [interlocking, point-machine, radiostop, shp-cab, shp-magnet, wheelset]  # they have no wheel sensor
    method: test
    note: We read the table as what the sensors must stand, so the verdict says nothing of the current in the track. The text does not say whether its figures are RMS or peak; we take RMS.
    note_pl: Tabelę rozumiemy jako wymaganą odporność czujników, więc wynik nie mówi nic o prądzie płynącym w torze. Tekst nie podaje, czy są to wartości skuteczne, czy szczytowe; przyjmujemy skuteczne.
    note_cs: Tabulku chápeme jako požadovanou odolnost čidel, hodnocení tedy nic neříká o proudu v koleji. Text neuvádí, zda jde o efektivní, nebo špičkové hodnoty; bereme efektivní.
    demands:
      count:
        summary: A test report shows that each type of wheel sensor, on its own, counts every axle across the whole width of each band.
        pl: Sprawozdanie z badań wykazuje, że każdy typ czujnika koła, badany osobno, liczy wszystkie osie w całej szerokości każdego pasma.
        cs: Protokol o zkoušce dokládá, že každý typ kolového čidla, zkoušený samostatně, spočítá všechny nápravy v celé šířce každého pásma.
        method: document
        needs: [automatic]
        note: The bench tries single frequencies and sees the count only through the warning, where an error that is alike at both sensors cancels out.
        note_pl: Stanowisko bada pojedyncze częstotliwości i widzi liczenie osi tylko poprzez ostrzeganie, w którym jednakowe błędy obu czujników się znoszą.
        note_cs: Stanoviště zkouší jednotlivé kmitočty a počítání náprav vidí jen prostřednictvím výstrahy, v níž se stejná chyba obou čidel vyruší.
      report:
        summary: A test report shows that each type of wheel sensor works correctly at the limit, across the whole width of each band.
        pl: Sprawozdanie z badań wykazuje, że każdy typ czujnika koła działa poprawnie przy dopuszczalnym prądzie zakłócającym w całej szerokości każdego pasma.
        cs: Protokol o zkoušce dokládá, že každý typ kolového čidla pracuje správně při mezním rušivém proudu v celé šířce každého pásma.
        method: document
        needs: [semi_automatic]
        instead: yes
        note: A worked crossing's warning does not show the count, so the bench cannot test it.
        note_pl: W systemie półsamoczynnym ostrzeganie nie pokazuje liczenia osi, więc stanowisko nie może go zbadać.
        note_cs: U obsluhovaného přejezdu se počítání náprav ve výstraze neprojeví, stanoviště je proto nemůže vyzkoušet.
    mask:
      lasting: 200 ms
      bands:
        - {low: 26.5 kHz, high: 27.06 kHz, max: 1600 mA}
        - {low: 27.08 kHz, high: 27.24 kHz, max: 800 mA}
        - {low: 27.26 kHz, high: 27.94 kHz, max: 92 mA}
        - {low: 27.96 kHz, high: 28.28 kHz, max: 800 mA}
        - {low: 28.3 kHz, high: 29.6 kHz, max: 1600 mA}
        - {low: 29.62 kHz, high: 29.74 kHz, max: 800 mA}
        - {low: 29.76 kHz, high: 30.52 kHz, max: 97.5 mA}
        - {low: 30.54 kHz, high: 30.82 kHz, max: 800 mA}
        - {low: 30.84 kHz, high: 31 kHz, max: 1600 mA}
        - {low: 41.42 kHz, high: 41.59 kHz, max: 1200 mA}
        - {low: 41.6 kHz, high: 41.76 kHz, max: 800 mA}
        - {low: 41.77 kHz, high: 42.26 kHz, max: 205 mA}
        - {low: 42.27 kHz, high: 42.6 kHz, max: 800 mA}
        - {low: 42.61 kHz, high: 42.8 kHz, max: 600 mA}
        - {low: 42.81 kHz, high: 43.4 kHz, max: 106.5 mA}
        - {low: 43.41 kHz, high: 43.82 kHz, max: 600 mA}
        - {low: 43.83 kHz, high: 44.27 kHz, max: 800 mA}
        - {low: 44.28 kHz, high: 46.39 kHz, max: 1200 mA}
        - {low: 46.4 kHz, high: 46.57 kHz, max: 800 mA}
        - {low: 46.58 kHz, high: 47.1 kHz, max: 191.5 mA}
        - {low: 47.11 kHz, high: 47.3 kHz, max: 800 mA}
        - {low: 47.31 kHz, high: 47.97 kHz, max: 1200 mA}
        - {low: 47.98 kHz, high: 48.4 kHz, max: 650 mA}
        - {low: 48.41 kHz, high: 49 kHz, max: 1200 mA}
        - {low: 249.5 kHz, high: 249.72 kHz, max: 300 mA}
        - {low: 249.73 kHz, high: 249.76 kHz, max: 120 mA}
        - {low: 249.77 kHz, high: 250.26 kHz, max: 92 mA}
        - {low: 250.27 kHz, high: 250.32 kHz, max: 120 mA}
        - {low: 250.33 kHz, high: 250.5 kHz, max: 300 mA}
        - {low: 275 kHz, high: 279 kHz, max: 1200 mA}
        - {low: 279.5 kHz, high: 299.5 kHz, max: 600 mA}
        - {low: 300 kHz, high: 315 kHz, max: 202 mA}
        - {low: 315.5 kHz, high: 320 kHz, max: 1200 mA}
  T11:
    summary: A traction vehicle's current stays within its mask for wheel sensors.
    pl: Prąd zakłócający od lokomotywy lub elektrycznego zespołu trakcyjnego nie przekracza wartości dopuszczalnych dla czujników koła.
    cs: Rušivý proud hnacího vozidla nepřekračuje mezní hodnoty pro kolová čidla.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands. The table allows more than T10 at 42.81-42.85, 249.73-249.76 and 250.28-250.32 kHz, so a pass here is no pass of T10's limits.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli. Tabela dopuszcza więcej niż T10 w pasmach 42,81-42,85, 249,73-249,76 i 250,28-250,32 kHz, więc jej spełnienie nie oznacza dotrzymania wartości z T10.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce. V pásmech 42,81-42,85, 249,73-249,76 a 250,28-250,32 kHz připouští tabulka více než T10, její splnění proto neznamená dodržení mezí z T10.
    mask:
      lasting: 200 ms
      bands:
        - {low: 26.5 kHz, high: 27.06 kHz, max: 800 mA}
        - {low: 27.08 kHz, high: 27.24 kHz, max: 400 mA}
        - {low: 27.26 kHz, high: 27.94 kHz, max: 46 mA}
        - {low: 27.96 kHz, high: 28.28 kHz, max: 400 mA}
        - {low: 28.3 kHz, high: 29.6 kHz, max: 800 mA}
        - {low: 29.62 kHz, high: 29.74 kHz, max: 400 mA}
        - {low: 29.76 kHz, high: 30.52 kHz, max: 48.75 mA}
        - {low: 30.54 kHz, high: 30.82 kHz, max: 400 mA}
        - {low: 30.84 kHz, high: 31 kHz, max: 800 mA}
        - {low: 41.42 kHz, high: 41.76 kHz, max: 600 mA}
        - {low: 41.77 kHz, high: 42.26 kHz, max: 102.5 mA}
        - {low: 42.27 kHz, high: 42.85 kHz, max: 600 mA}
        - {low: 42.86 kHz, high: 43.4 kHz, max: 53.25 mA}
        - {low: 43.41 kHz, high: 46.57 kHz, max: 600 mA}
        - {low: 46.58 kHz, high: 47.1 kHz, max: 95.75 mA}
        - {low: 47.11 kHz, high: 47.97 kHz, max: 600 mA}
        - {low: 47.98 kHz, high: 48.4 kHz, max: 325 mA}
        - {low: 48.41 kHz, high: 49 kHz, max: 600 mA}
        - {low: 249.5 kHz, high: 249.76 kHz, max: 150 mA}
        - {low: 249.78 kHz, high: 250.26 kHz, max: 46 mA}
        - {low: 250.28 kHz, high: 250.5 kHz, max: 150 mA}
        - {low: 275 kHz, high: 299.5 kHz, max: 600 mA}
        - {low: 300 kHz, high: 315 kHz, max: 101 mA}
        - {low: 315.5 kHz, high: 320 kHz, max: 600 mA}
  T12:
    summary: A coach converter's current stays within its mask for wheel sensors.
    pl: Prąd zakłócający od statycznej przetwornicy wagonowej nie przekracza wartości dopuszczalnych dla czujników koła.
    cs: Rušivý proud statického měniče vozu nepřekračuje mezní hodnoty pro kolová čidla.
    method: test
    note: The verdict holds for the attached capture, and only inside the table's bands. The table allows more than T10 at 42.81-42.85 kHz and at 300 kHz, so a pass here is no pass of T10's limits.
    note_pl: Wynik dotyczy załączonego zapisu pomiaru i tylko pasm podanych w tabeli. Tabela dopuszcza więcej niż T10 w paśmie 42,81-42,85 kHz i przy 300 kHz, więc jej spełnienie nie oznacza dotrzymania wartości z T10.
    note_cs: Hodnocení platí pro přiložený záznam měření a jen v pásmech uvedených v tabulce. V pásmu 42,81-42,85 kHz a při 300 kHz připouští tabulka více než T10, její splnění proto neznamená dodržení mezí z T10.
    mask:
      lasting: 200 ms
      bands:
        - {low: 26.5 kHz, high: 27.06 kHz, max: 400 mA}
        - {low: 27.08 kHz, high: 27.24 kHz, max: 200 mA}
        - {low: 27.26 kHz, high: 27.94 kHz, max: 23 mA}
        - {low: 27.96 kHz, high: 28.28 kHz, max: 200 mA}
        - {low: 28.3 kHz, high: 29.6 kHz, max: 400 mA}
        - {low: 29.62 kHz, high: 29.74 kHz, max: 200 mA}
        - {low: 29.76 kHz, high: 30.52 kHz, max: 24.4 mA}
        - {low: 30.54 kHz, high: 30.82 kHz, max: 200 mA}
        - {low: 30.84 kHz, high: 31 kHz, max: 400 mA}
        - {low: 41.42 kHz, high: 41.76 kHz, max: 300 mA}
        - {low: 41.77 kHz, high: 42.26 kHz, max: 51.25 mA}
        - {low: 42.27 kHz, high: 42.85 kHz, max: 300 mA}
        - {low: 42.86 kHz, high: 43.4 kHz, max: 26.63 mA}
        - {low: 43.41 kHz, high: 46.57 kHz, max: 300 mA}
        - {low: 46.58 kHz, high: 47.1 kHz, max: 47.88 mA}
        - {low: 47.11 kHz, high: 47.97 kHz, max: 300 mA}
        - {low: 47.98 kHz, high: 48.4 kHz, max: 162.5 mA}
        - {low: 48.41 kHz, high: 49 kHz, max: 300 mA}
        - {low: 249.5 kHz, high: 249.78 kHz, max: 75 mA}
        - {low: 249.8 kHz, high: 250.24 kHz, max: 23 mA}
        - {low: 250.26 kHz, high: 250.5 kHz, max: 75 mA}
        - {low: 275 kHz, high: 300 kHz, max: 300 mA}
        - {low: 300.5 kHz, high: 315 kHz, max: 50.5 mA}
        - {low: 315.5 kHz, high: 320 kHz, max: 300 mA}
  T13:
    summary: The magnetic field along X at a wheel sensor stays within the mask.
    pl: Natężenie pola magnetycznego w płaszczyźnie X nie przekracza wartości dopuszczalnych dla czujników koła.
    cs: Magnetické pole ve směru X u kolového čidla nepřekračuje mezní hodnoty.
    method: document
    note: The row of values has a cut-off label and no unit. So the rig compares no value, and the verdict rests on the attached report.
    note_pl: Wiersz wartości ma ucięty opis i nie ma jednostki. Stanowisko nie porównuje więc żadnej wartości, a wynik opiera się na załączonym sprawozdaniu.
    note_cs: Řádek hodnot má useknutý popis a nemá jednotku. Stanoviště proto žádnou hodnotu neporovnává a hodnocení se opírá o přiložený protokol.
    mask:
      lasting: 200 ms
      bands:
        - {low: 26 kHz, high: 27.38 kHz, printed: "135", doubt: The unit is lost.}
        - {low: 27.4 kHz, high: 27.84 kHz, printed: "124.4", doubt: The unit is lost.}
        - {low: 27.86 kHz, high: 29.78 kHz, printed: "135", doubt: The unit is lost.}
        - {low: 29.8 kHz, high: 30.5 kHz, printed: "119", doubt: The unit is lost.}
        - {low: 30.52 kHz, high: 31 kHz, printed: "135", doubt: The unit is lost.}
        - {low: 41.4 kHz, high: 41.75 kHz, printed: "132", doubt: The unit is lost.}
        - {low: 41.76 kHz, high: 41.89 kHz, printed: "126", doubt: The unit is lost.}
        - {low: 41.9 kHz, high: 42.15 kHz, printed: "117.9", doubt: The unit is lost.}
        - {low: 42.16 kHz, high: 42.26 kHz, printed: "126", doubt: The unit is lost.}
        - {low: 42.27 kHz, high: 42.8 kHz, printed: "132", doubt: The unit is lost.}
        - {low: 42.81 kHz, high: 42.91 kHz, printed: "130", doubt: The unit is lost.}
        - {low: 42.92 kHz, high: 43.31 kHz, printed: "126.4", doubt: The unit is lost.}
        - {low: 43.32 kHz, high: 43.42 kHz, printed: "130", doubt: The unit is lost.}
        - {low: 43.43 kHz, high: 46.49 kHz, printed: "132", doubt: The unit is lost.}
        - {low: 46.5 kHz, high: 46.59 kHz, printed: "124", doubt: The unit is lost.}
        - {low: 46.6 kHz, high: 47.11 kHz, printed: "114", doubt: The unit is lost.}
        - {low: 47.12 kHz, high: 47.21 kHz, printed: "124", doubt: The unit is lost.}
        - {low: 47.22 kHz, high: 47.94 kHz, printed: "132", doubt: The unit is lost.}
        - {low: 47.95 kHz, high: 48.03 kHz, printed: "127", doubt: The unit is lost.}
        - {low: 48.04 kHz, high: 48.35 kHz, printed: "124", doubt: The unit is lost.}
        - {low: 48.36 kHz, high: 48.44 kHz, printed: "127", doubt: The unit is lost.}
        - {low: 48.45 kHz, high: 48.8 kHz, printed: "132", doubt: The unit is lost.}
  T14:
    summary: The magnetic field along Y at a wheel sensor stays within the mask.
    pl: Natężenie pola magnetycznego w płaszczyźnie Y nie przekracza wartości dopuszczalnych dla czujników koła.
    cs: Magnetické pole ve směru Y u kolového čidla nepřekračuje mezní hodnoty.
    method: document
    note: The row of values is labelled in mA, which is no unit of a field. So the rig compares no value, and the verdict rests on the attached report.
    note_pl: Wiersz wartości opisano w mA, co nie jest jednostką natężenia pola. Stanowisko nie porównuje więc żadnej wartości, a wynik opiera się na załączonym sprawozdaniu.
    note_cs: Řádek hodnot je popsán v mA, což není jednotka intenzity pole. Stanoviště proto žádnou hodnotu neporovnává a hodnocení se opírá o přiložený protokol.
    mask:
      lasting: 200 ms
      bands:
        - {low: 26 kHz, high: 26.74 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 26.76 kHz, high: 27.18 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 27.20 kHz, high: 28.04 kHz, printed: "102", doubt: A field cannot be in mA.}
        - {low: 28.06 kHz, high: 28.48 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 28.5 kHz, high: 29.3 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 29.32 kHz, high: 29.68 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 29.7 kHz, high: 30.66 kHz, printed: "101", doubt: A field cannot be in mA.}
        - {low: 30.68 kHz, high: 31.14 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 31.16 kHz, high: 32 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 40.5 kHz, high: 40.61 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 40.62 kHz, high: 41.36 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 41.37 kHz, high: 42.64 kHz, printed: "108.7", doubt: A field cannot be in mA.}
        - {low: 42.65 kHz, high: 43.62 kHz, printed: "91.9", doubt: A field cannot be in mA.}
        - {low: 43.63 kHz, high: 44.78 kHz, printed: "108.7", doubt: A field cannot be in mA.}
        - {low: 44.79 kHz, high: 45.66 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 45.67 kHz, high: 46.26 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 46.27 kHz, high: 46.61 kHz, printed: "115", doubt: A field cannot be in mA.}
        - {low: 46.62 kHz, high: 47.04 kHz, printed: "105", doubt: A field cannot be in mA.}
        - {low: 47.05 kHz, high: 47.33 kHz, printed: "115", doubt: A field cannot be in mA.}
        - {low: 47.34 kHz, high: 47.73 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 47.74 kHz, high: 47.97 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 47.98 kHz, high: 48.39 kHz, printed: "108", doubt: A field cannot be in mA.}
        - {low: 48.4 kHz, high: 48.57 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 48.58 kHz, high: 48.9 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 249.6 kHz, high: 249.72 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 249.73 kHz, high: 249.76 kHz, printed: "110", doubt: A field cannot be in mA.}
        - {low: 249.77 kHz, high: 250.26 kHz, printed: "104.2", doubt: A field cannot be in mA.}
        - {low: 250.27 kHz, high: 250.32 kHz, printed: "110", doubt: A field cannot be in mA.}
        - {low: 250.33 kHz, high: 250.5 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 275 kHz, high: 279.7 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 279.8 kHz, high: 282.2 kHz, printed: "105", doubt: A field cannot be in mA.}
        - {low: 282.3 kHz, high: 284.9 kHz, printed: "96", doubt: A field cannot be in mA.}
        - {low: 285 kHz, high: 287 kHz, printed: "105", doubt: A field cannot be in mA.}
        - {low: 287.1 kHz, high: 304.9 kHz, printed: "123", doubt: A field cannot be in mA.}
        - {low: 305 kHz, high: 314.5 kHz, printed: "113.5", doubt: A field cannot be in mA.}
        - {low: 314.6 kHz, high: 315 kHz, printed: "135", doubt: A field cannot be in mA.}
  T15:
    summary: The magnetic field along Z at a wheel sensor stays within the mask.
    pl: Natężenie pola magnetycznego w płaszczyźnie Z nie przekracza wartości dopuszczalnych dla czujników koła.
    cs: Magnetické pole ve směru Z u kolového čidla nepřekračuje mezní hodnoty.
    method: document
    note: The row of values is labelled in mA, which is no unit of a field. So the rig compares no value, and the verdict rests on the attached report.
    note_pl: Wiersz wartości opisano w mA, co nie jest jednostką natężenia pola. Stanowisko nie porównuje więc żadnej wartości, a wynik opiera się na załączonym sprawozdaniu.
    note_cs: Řádek hodnot je popsán v mA, což není jednotka intenzity pole. Stanoviště proto žádnou hodnotu neporovnává a hodnocení se opírá o přiložený protokol.
    mask:
      lasting: 200 ms
      bands:
        - {low: 26 kHz, high: 26.74 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 26.76 kHz, high: 27.24 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 27.26 kHz, high: 27.98 kHz, printed: "103", doubt: A field cannot be in mA.}
        - {low: 28 kHz, high: 28.4 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 28.42 kHz, high: 29.34 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 29.36 kHz, high: 29.78 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 29.8 kHz, high: 30.54 kHz, printed: "103", doubt: A field cannot be in mA.}
        - {low: 30.56 kHz, high: 31.06 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 31.08 kHz, high: 32 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 41 kHz, high: 41.15 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 41.16 kHz, high: 41.8 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 41.81 kHz, high: 42.17 kHz, printed: "109", doubt: A field cannot be in mA.}
        - {low: 42.18 kHz, high: 42.85 kHz, printed: "114", doubt: A field cannot be in mA.}
        - {low: 42.86 kHz, high: 43.39 kHz, printed: "103", doubt: A field cannot be in mA.}
        - {low: 43.4 kHz, high: 44.35 kHz, printed: "114", doubt: A field cannot be in mA.}
        - {low: 44.36 kHz, high: 45.25 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 45.26 kHz, high: 46.31 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 46.32 kHz, high: 46.58 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 46.59 kHz, high: 47.03 kHz, printed: "109", doubt: A field cannot be in mA.}
        - {low: 47.04 kHz, high: 47.3 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 47.31 kHz, high: 47.87 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 47.88 kHz, high: 48.47 kHz, printed: "126", doubt: A field cannot be in mA.}
        - {low: 48.48 kHz, high: 48.8 kHz, printed: "135", doubt: A field cannot be in mA.}
        - {low: 230 kHz, high: 249.72 kHz, printed: "125", doubt: A field cannot be in mA.}
        - {low: 249.73 kHz, high: 249.76 kHz, printed: "110", doubt: A field cannot be in mA.}
        - {low: 249.77 kHz, high: 250.26 kHz, printed: "104.2", doubt: A field cannot be in mA.}
        - {low: 250.27 kHz, high: 250.32 kHz, printed: "110", doubt: A field cannot be in mA.}
        - {low: 250.33 kHz, high: 266.8 kHz, printed: "125", doubt: A field cannot be in mA.}
        - {low: 267 kHz, high: 279.6 kHz, printed: "120", doubt: A field cannot be in mA.}
        - {low: 279.7 kHz, high: 279.9 kHz, printed: "105", doubt: A field cannot be in mA.}
        - {low: 280 kHz, high: 286.6 kHz, printed: "92", doubt: A field cannot be in mA.}
        - {low: 286.8 kHz, high: 287 kHz, printed: "105", doubt: A field cannot be in mA.}
        - {low: 287.2 kHz, high: 298.6 kHz, printed: "115", doubt: A field cannot be in mA.}
        - {low: 298.8 kHz, high: 313.8 kHz, printed: "100", doubt: A field cannot be in mA.}
        - {low: 314 kHz, high: 314.5 kHz, printed: "113.5", doubt: A field cannot be in mA.}
        - {low: 314.6 kHz, high: 320 kHz, printed: "130", doubt: A field cannot be in mA.}
