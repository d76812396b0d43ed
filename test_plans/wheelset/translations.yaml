# The phrases of a wheelset's tests.
# The translations are model-written.
format: 1
kind: translations
phrases:
  "Resistance between the treads": {pl: "Rezystancja między powierzchniami tocznymi", cs: "Odpor mezi jízdními plochami kol"}
  "Reactance stays below its line": {pl: "Reaktancja nie przekracza linii granicznej", cs: "Reaktance nepřekračuje mezní přímku"}
  "a current flows through the wheelset": {pl: "przez zestaw kołowy płynie prąd", cs: "dvojkolím protéká proud"}
  "forward": {pl: "biegunowość zgodna", cs: "přímá polarita"}
  "reversed": {pl: "biegunowość odwrócona", cs: "obrácená polarita"}
