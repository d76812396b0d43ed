# The phrases of the tests of RADIOSTOP.
# The translations are model-written.
format: 1
kind: translations
phrases:
  "The alarm button sends the tones": {pl: "Przycisk „Alarm” uruchamia nadawanie tonów", cs: "Tlačítko „Alarm“ spustí vysílání tónů"}
  "Driver and signaller can raise the alarm": {pl: "Sygnał „Alarm” może nadać maszynista i dyżurny ruchu", cs: "Signál „Alarm“ může vyslat strojvedoucí i výpravčí"}
  "A received alarm applies the brake": {pl: "Odebrany sygnał „Alarm” wdraża hamowanie", cs: "Přijatý signál „Alarm“ zavede brzdění"}
  "The vehicle reacts to its own alarm as declared": {pl: "Pojazd reaguje na własny sygnał „Alarm” zgodnie z deklaracją", cs: "Vozidlo reaguje na vlastní signál „Alarm“ tak, jak je deklarováno"}
  "the declared tones come in their order, again and again": {pl: "zadeklarowane tony powtarzają się we właściwej kolejności", cs: "deklarované tóny se opakují ve správném pořadí"}
  "it transmits while the tones sound": {pl: "nadajnik pracuje przez cały czas trwania tonów", cs: "vysílač vysílá po celou dobu trvání tónů"}
  # Their cases
  "standing": {pl: "na postoju", cs: "při stání"}
  "moving": {pl: "w ruchu", cs: "v pohybu"}
  "exact": {pl: "bez odchyłki", cs: "bez odchylky"}
