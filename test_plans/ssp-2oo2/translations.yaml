# The phrases of the catalogue and the tests of SSP-2oo2. The translations are model-written.
format: 1
kind: translations
phrases:
  "Methods of ensuring safety of automatic level crossings": {pl: "Metody zapewniania bezpieczeństwa samoczynnych sygnalizacji przejazdowych", cs: "Metody zajištění bezpečnosti automatických přejezdových zabezpečovacích zařízení"}
  "A paper on SPA-5 and RASP-4f; where it differs from Ie-119, Ie-119 governs": {pl: "Artykuł o SPA-5 i RASP-4f; w razie rozbieżności z Ie-119 rozstrzyga Ie-119", cs: "Článek o SPA-5 a RASP-4f; kde se liší od Ie-119, platí Ie-119"}
  "One channel closes and gives no osp2": {pl: "Jeden kanał zamyka przejazd i nie podaje sygnału Osp2", cs: "Jeden kanál přejezd uzavře a nedá návěst Osp2"}
  "One channel cannot open": {pl: "Jeden kanał nie może otworzyć przejazdu", cs: "Jeden kanál nemůže přejezd otevřít"}
