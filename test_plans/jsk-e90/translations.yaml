# The phrases of the catalogue and the tests of JSK-E90. The translations are model-written.
format: 1
kind: translations
phrases:
  # The catalogue
  "Jastrzębska Spółka Kolejowa instruction on running, operating and maintaining computer-based signalling": {pl: "Instrukcja eksploatacji, obsługi i utrzymania komputerowych urządzeń sterowania ruchem kolejowym (Jastrzębska Spółka Kolejowa)", cs: "Předpis pro provoz, obsluhu a údržbu počítačových zabezpečovacích zařízení (Jastrzębska Spółka Kolejowa)"}
  "Order 22/2020, in force from 1 September 2020": {pl: "Zarządzenie nr 22/2020, obowiązuje od 1 września 2020 r.", cs: "Nařízení č. 22/2020, účinné od 1. září 2020"}
  # Declared figures
  "lowest lamp voltage": {pl: "najniższe napięcie żarówki", cs: "nejnižší napětí žárovky"}
  "highest lamp voltage": {pl: "najwyższe napięcie żarówki", cs: "nejvyšší napětí žárovky"}
  "lowest mains voltage": {pl: "najniższe napięcie sieci", cs: "nejnižší napětí sítě"}
  "highest mains voltage": {pl: "najwyższe napięcie sieci", cs: "nejvyšší napětí sítě"}
  "command time": {pl: "czas wykonania polecenia", cs: "doba provedení povelu"}
  "route setting time": {pl: "czas nastawiania przebiegu", cs: "doba stavění jízdní cesty"}
  "longest throw time": {pl: "najdłuższy czas przestawiania", cs: "nejdelší doba přestavení"}
  "replacement time": {pl: "czas zmiany sygnału na „Stój”", cs: "doba změny návěsti na „Stůj“"}
  "distant delay": {pl: "opóźnienie tarczy ostrzegawczej", cs: "zpoždění předvěsti"}
  "shortest substitute time": {pl: "najkrótszy czas sygnału zastępczego", cs: "nejkratší doba přivolávací návěsti"}
  "longest substitute time": {pl: "najdłuższy czas sygnału zastępczego", cs: "nejdelší doba přivolávací návěsti"}
  "changeover time": {pl: "czas przełączenia zasilania", cs: "doba přepnutí napájení"}
  # Limits
  "replacement": {pl: "zmiana sygnału na „Stój”", cs: "změna návěsti na „Stůj“"}
  "following": {pl: "nadążanie za semaforem", cs: "sledování hlavního návěstidla"}
  "lit for": {pl: "czas świecenia", cs: "doba svícení"}
  "visibility": {pl: "widoczność", cs: "viditelnost"}
  "entry lowering": {pl: "zamykanie rogatek wjazdowych", cs: "sklápění vjezdových závor"}
  "exit lowering": {pl: "zamykanie rogatek zjazdowych", cs: "sklápění výjezdových závor"}
  "entry raising": {pl: "otwieranie rogatek wjazdowych", cs: "zvedání vjezdových závor"}
  "exit raising": {pl: "otwieranie rogatek zjazdowych", cs: "zvedání výjezdových závor"}
  "lamp voltage": {pl: "napięcie żarówki", cs: "napětí žárovky"}
  "mains voltage": {pl: "napięcie sieci", cs: "napětí sítě"}
  # Tests
  "Lamp voltages": {pl: "Napięcia na żarówkach", cs: "Napětí na žárovkách"}
  "Lamps alternate at the right rate": {pl: "Światła migają naprzemiennie z właściwą częstotliwością", cs: "Světla kmitají střídavě se správným kmitočtem"}
  "Bell sounds with the warning": {pl: "Sygnalizator akustyczny działa podczas ostrzegania", cs: "Zvuková výstraha zní během výstrahy"}
  "Local control closes and opens": {pl: "Sterowanie lokalne zamyka i otwiera przejazd", cs: "Místní ovládání přejezd uzavře a otevře"}
  "Booms fall and rise in time": {pl: "Drągi opadają i podnoszą się w wymaganym czasie", cs: "Břevna se sklopí a zvednou včas"}
  "Smoke is reported": {pl: "Dym jest zgłaszany", cs: "Kouř je hlášen"}
  "Broken boom is reported": {pl: "Wyłamanie drąga jest zgłaszane", cs: "Přeražení břevna je hlášeno"}
  "Commands close and open": {pl: "Polecenia zamykają i otwierają przejazd", cs: "Povely přejezd uzavřou a otevřou"}
  "Commands switch the sensors off and on": {pl: "Polecenia wyłączają i włączają czujniki", cs: "Povely vypnou a zapnou snímače"}
  "Command silences the alarm": {pl: "Polecenie wycisza alarm", cs: "Povel ztiší alarm"}
  "Approach is clear when the counts balance": {pl: "Strefa zbliżania jest wolna, gdy bilans osi się zgadza", cs: "Přibližovací úsek je volný, když počty náprav souhlasí"}
  "Approach is clear when a train has backed out": {pl: "Strefa zbliżania jest wolna po wycofaniu się pociągu", cs: "Přibližovací úsek je volný, když z něj vlak vycouval"}
  "Surplus or deficit stays occupied": {pl: "Przy nadmiarze lub niedoborze osi strefa pozostaje zajęta", cs: "Při přebytku nebo nedostatku náprav zůstává úsek obsazen"}
  "Faulty sensor counts as occupied": {pl: "Usterka czujnika (obwód otwarty lub zwarty) oznacza zajętość", cs: "Porucha snímače (obvod otevřený nebo zkratovaný) znamená obsazení"}
  "After a reset it waits for a correct passage": {pl: "Po resecie system czeka na prawidłowy przejazd pociągu", cs: "Po resetu zařízení čeká na správný průjezd vlaku"}
  "correct": {pl: "przejazd prawidłowy", cs: "správný průjezd"}
  "Station has its permit only while the crossing is ready": {pl: "Stacja ma zgodę tylko wtedy, gdy przejazd jest w gotowości", cs: "Stanice má souhlas jen tehdy, když je přejezd v pohotovosti"}
  # Checks
  "{id}: voltage": {pl: "{id}: napięcie", cs: "{id}: napětí"}
  "{id}: overlap": {pl: "{id}: nakładanie się świateł", cs: "{id}: překrytí světel"}
  "{id}: flash rate": {pl: "{id}: częstotliwość migania", cs: "{id}: kmitočet přerušování"}
  "{id}: lowering": {pl: "{id}: czas zamykania", cs: "{id}: doba sklápění"}
  "{id}: raising": {pl: "{id}: czas otwierania", cs: "{id}: doba zvedání"}
  "{id}: break to report": {pl: "{id}: czas od wyłamania do zgłoszenia", cs: "{id}: doba od přeražení do hlášení"}
  "smoke to its report": {pl: "czas od pojawienia się dymu do zgłoszenia", cs: "doba od výskytu kouře do hlášení"}
  "the first boom starts rising": {pl: "początek podnoszenia pierwszego drąga", cs: "začátek zvedání prvního břevna"}
  "the UZK shows a fault beforehand": {pl: "UZK pokazuje usterkę przed jej wymuszeniem", cs: "UZK ukazuje poruchu před jejím vyvoláním"}
  "the UZK shows the fault": {pl: "UZK pokazuje usterkę", cs: "UZK ukazuje poruchu"}
