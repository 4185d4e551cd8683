<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
 <extra-credit>Model-translated, and not yet reviewed by a native speaker.</extra-credit>
 <context>
  <name>Rockhead</name>
  <message>
   <source>Depth contours</source>
   <translation>Isolíneas de profundidad</translation>
  </message>
  <message>
   <source>Boreholes</source>
   <translation>Sondeos</translation>
  </message>
  <message>
   <source>Shots</source>
   <translation>Disparos</translation>
  </message>
  <message>
   <source>Geophones</source>
   <translation>Geófonos</translation>
  </message>
  <message>
   <source>Excavation</source>
   <translation>Excavación</translation>
  </message>
  <message>
   <source>Picks</source>
   <translation>Picados</translation>
  </message>
  <message>
   <source>Rockhead example (simulated)</source>
   <translation>Ejemplo de Rockhead (simulado)</translation>
  </message>
  <message>
   <source>The example's file {file} could not be opened. Install the plugin again.</source>
   <translation>No se pudo abrir el archivo {file} del ejemplo. Instale de nuevo el complemento.</translation>
  </message>
  <message>
   <source>Load the example site</source>
   <translation>Cargar el sitio de ejemplo</translation>
  </message>
  <message>
   <source>Open a model in the modeller</source>
   <translation>Abrir un modelo en el modelador</translation>
  </message>
  <message>
   <source>Manual</source>
   <translation>Manual</translation>
  </message>
  <message>
   <source>Rockhead panel</source>
   <translation>Panel de Rockhead</translation>
  </message>
  <message>
   <source>Survey</source>
   <translation>Campaña</translation>
  </message>
  <message>
   <source>Interpret</source>
   <translation>Interpretar</translation>
  </message>
  <message>
   <source>Map and report</source>
   <translation>Mapas e informe</translation>
  </message>
  <message>
   <source>Plan</source>
   <translation>Planificar</translation>
  </message>
  <message>
   <source>What it needs</source>
   <translation>Qué necesita</translation>
  </message>
  <message>
   <source>When not to trust it</source>
   <translation>Cuándo desconfiar</translation>
  </message>
  <message>
   <source>seismic,refraction,geophysics,bedrock</source>
   <translation>sísmica,refracción,geofísica,sustrato,seismic,refraction</translation>
  </message>
  <message>
   <source>Cancelled. Nothing was written.</source>
   <translation>Cancelado. No se escribió nada.</translation>
  </message>
  <message>
   <source>{file} could not be read or written ({reason}). Check the name and that the disk has room.</source>
   <translation>No se pudo leer o escribir {file} ({reason}). Compruebe el nombre y que haya espacio en el disco.</translation>
  </message>
  <message>
   <source>A file</source>
   <translation>un archivo</translation>
  </message>
  <message>
   <source>There is not enough memory. Work on a part of the site at a time.</source>
   <translation>No hay memoria suficiente. Trabaje con una parte del sitio cada vez.</translation>
  </message>
  <message>
   <source>Figure</source>
   <translation>Figura</translation>
  </message>
  <message>
   <source>Draw in</source>
   <translation>Dibujar en</translation>
  </message>
  <message>
   <source>Metres</source>
   <translation>Metros</translation>
  </message>
  <message>
   <source>Feet</source>
   <translation>Pies</translation>
  </message>
  <message>
   <source>{file} cannot be written in that format. End its name with {endings}.</source>
   <translation>{file} no se puede escribir en ese formato. Termine su nombre en {endings}.</translation>
  </message>
  <message>
   <source>Fan shooting</source>
   <translation>Disparo en abanico</translation>
  </message>
  <message>
   <source>Compares each broadside ray with the normal time at its offset. Early rays crossed fast ground and late ones slow ground. Where fans cross, it maps the velocity of the refractor and marks the bodies in it.</source>
   <translation>Compara cada rayo lateral con el tiempo normal a su distancia. Los rayos adelantados cruzaron terreno rápido, y los retrasados, terreno lento. Donde los abanicos se cruzan, cartografía la velocidad del refractor y marca los cuerpos que contiene.</translation>
  </message>
  <message>
   <source>Shots beside their geophones, far enough off for the head wave; two fans or more for a map. An in-line spread over normal ground, as long as the fan rays, gives the best normal time.</source>
   <translation>Disparos a un lado de sus geófonos, lo bastante lejos para la onda refractada; dos abanicos o más para un mapa. Un tendido en línea sobre terreno normal, tan largo como los rayos del abanico, da el mejor tiempo normal.</translation>
  </message>
  <message>
   <source>Rays are taken to be straight, so a fast body comes out up to twice as wide as it is, and too slow. Thick cover below a geophone also makes a lag. The map says nothing of depth.</source>
   <translation>Los rayos se suponen rectos, por lo que un cuerpo rápido sale hasta el doble de ancho y demasiado lento. Un recubrimiento grueso bajo un geófono también causa retraso. El mapa no dice nada de la profundidad.</translation>
  </message>
  <message>
   <source>Velocity of the cover, m/s (corrects for elevation)</source>
   <translation>Velocidad del recubrimiento, m/s (corrige la cota)</translation>
  </message>
  <message>
   <source>Normal velocity of the refractor, m/s (found if empty)</source>
   <translation>Velocidad normal del refractor, m/s (vacío: se calcula)</translation>
  </message>
  <message>
   <source>Least offset, m (found if empty)</source>
   <translation>Distancia mínima, m (vacío: se calcula)</translation>
  </message>
  <message>
   <source>Time leads</source>
   <translation>Adelantos de tiempo</translation>
  </message>
  <message>
   <source>Velocity</source>
   <translation>Velocidad</translation>
  </message>
  <message>
   <source>Fast and slow bodies</source>
   <translation>Cuerpos rápidos y lentos</translation>
  </message>
  <message>
   <source>Faults and contacts</source>
   <translation>Fallas y contactos</translation>
  </message>
  <message>
   <source>Marks steps in a refractor with their throw, vertical contacts where its velocity changes, and slow zones. A feature is reported only if it explains the picks clearly better than any smooth relief or gradual change of velocity does.</source>
   <translation>Marca los escalones de un refractor con su salto, los contactos verticales donde cambia su velocidad y las zonas lentas. Solo se indica un rasgo si explica los picados claramente mejor que cualquier relieve suave o cambio gradual de velocidad.</translation>
  </message>
  <message>
   <source>Twelve geophones or more that recorded the same refractor from both sides. Shots beyond the ends help most.</source>
   <translation>Doce geófonos o más que registraron el mismo refractor desde ambos lados. Los disparos exteriores son los que más ayudan.</translation>
  </message>
  <message>
   <source>No mark is no proof of sound rock: a throw under a tenth of the depth, a contrast under 20%, and anything within three geophones of the ends go unreported. A buried cliff looks like a fault. A narrow slow zone may be narrower and slower than stated.</source>
   <translation>La falta de marcas no prueba que la roca sea sana: no se indican saltos menores que la décima parte de la profundidad, contrastes menores del 20% ni nada a menos de tres geófonos de los extremos. Un escarpe enterrado parece una falla. Una zona lenta estrecha puede ser más estrecha y más lenta de lo indicado.</translation>
  </message>
  <message>
   <source>Refractor (0 for the deepest)</source>
   <translation>Refractor (0 para el más profundo)</translation>
  </message>
  <message>
   <source>Fit layers</source>
   <translation>Ajustar capas</translation>
  </message>
  <message>
   <source>Fits the depths and velocities of layers to all picks by ray tracing, and gives each depth a standard error. It allows for topography, steep relief, and velocity that changes along the line and with depth. The number of layers and their smoothness come from the picks. Crossing lines and boreholes are tied.</source>
   <translation>Ajusta las profundidades y velocidades de las capas a todos los picados mediante trazado de rayos, y da un error estándar a cada profundidad. Tiene en cuenta la topografía, el relieve abrupto y la velocidad que cambia a lo largo de la línea y con la profundidad. El número de capas y su suavidad salen de los picados. Las líneas que se cruzan y los sondeos se amarran.</translation>
  </message>
  <message>
   <source>A survey with shots on both sides of the geophones. Layers are assigned automatically, and your own assignments stand.</source>
   <translation>Una campaña con disparos a ambos lados de los geófonos. Las capas se asignan automáticamente, y sus propias asignaciones se respetan.</translation>
  </message>
  <message>
   <source>A thin layer, a slow layer and a slight gradient are not seen, and the errors do not cover them: only a borehole shows them. A sharp step comes out as a slope. Where the log warns of a poor fit or a faint refractor, compare with Tomography.</source>
   <translation>No se ven una capa delgada, una capa lenta ni un gradiente leve, y los errores no los cubren: solo un sondeo los muestra. Un escalón brusco sale como una pendiente. Si el registro avisa de un mal ajuste o de un refractor débil, compare con Tomografía.</translation>
  </message>
  <message>
   <source>Boreholes, with the field depth_m</source>
   <translation>Sondeos, con el campo depth_m</translation>
  </message>
  <message>
   <source>Allow for mistimed shots</source>
   <translation>Admitir disparos con error de tiempo</translation>
  </message>
  <message>
   <source>Velocity gradient</source>
   <translation>Gradiente de velocidad</translation>
  </message>
  <message>
   <source>Finds velocity with depth below each shot: a linear law, a power law, or any growth by the Herglotz–Wiechert integral. Points go on the refractor in which the curves end, or at the depth of a velocity that you choose.</source>
   <translation>Halla la velocidad con la profundidad bajo cada disparo: una ley lineal, una ley potencial o cualquier aumento mediante la integral de Herglotz–Wiechert. Los puntos se sitúan en el refractor en que terminan las curvas, o a la profundidad de la velocidad que elija.</translation>
  </message>
  <message>
   <source>Shots with six picks or more that start close to them, on curves that bend smoothly.</source>
   <translation>Disparos con seis picados o más que empiecen cerca de ellos, en curvas que se doblen suavemente.</translation>
  </message>
  <message>
   <source>It takes velocity to vary with depth alone, and never to fall. Below the deepest ray the law is carried on unseen, and laws that fit alike may differ by a fifth in depth; the errors allow for that. For a section, use Fit layers or Tomography.</source>
   <translation>Supone que la velocidad solo varía con la profundidad y nunca baja. Bajo el rayo más profundo la ley se prolonga sin datos, y leyes que ajustan igual pueden diferir un quinto en profundidad; los errores lo tienen en cuenta. Para una sección, use Ajustar capas o Tomografía.</translation>
  </message>
  <message>
   <source>Whichever fits better</source>
   <translation>La que mejor ajuste</translation>
  </message>
  <message>
   <source>Linear law</source>
   <translation>Ley lineal</translation>
  </message>
  <message>
   <source>Power law</source>
   <translation>Ley potencial</translation>
  </message>
  <message>
   <source>Herglotz–Wiechert</source>
   <translation>Herglotz–Wiechert</translation>
  </message>
  <message>
   <source>Known velocity of layer {layer}, m/s</source>
   <translation>Velocidad conocida de la capa {layer}, m/s</translation>
  </message>
  <message>
   <source>Law</source>
   <translation>Ley</translation>
  </message>
  <message>
   <source>Velocity to find, m/s (the refractor if empty)</source>
   <translation>Velocidad que se busca, m/s (vacío: el refractor)</translation>
  </message>
  <message>
   <source>Number of layers (0 finds it)</source>
   <translation>Número de capas (0 lo determina)</translation>
  </message>
  <message>
   <source>Known velocity at the surface, m/s (linear law)</source>
   <translation>Velocidad conocida en superficie, m/s (ley lineal)</translation>
  </message>
  <message>
   <source>Laws below the shots</source>
   <translation>Leyes bajo los disparos</translation>
  </message>
  <message>
   <source>Velocity with depth</source>
   <translation>Velocidad con la profundidad</translation>
  </message>
  <message>
   <source>Generalized reciprocal method (GRM)</source>
   <translation>Método recíproco generalizado (GRM)</translation>
  </message>
  <message>
   <source>Scans XY, the distance between two geophones whose rays leave the refractor at one point, for the smoothest velocity analysis. If the picks do not fix it, the XY of the layers found is used. The analysis table also holds the depth at XY = 0, the velocity of each stretch of the refractor, and the depth at the mean velocity, which allows for unseen layers.</source>
   <translation>Explora XY, la distancia entre dos geófonos cuyos rayos salen del refractor en un mismo punto, en busca del análisis de velocidad más suave. Si los picados no la determinan, se usa la XY de las capas halladas. La tabla de análisis contiene también la profundidad para XY = 0, la velocidad de cada tramo del refractor y la profundidad con la velocidad media, que tiene en cuenta las capas no vistas.</translation>
  </message>
  <message>
   <source>Geophones that recorded the same refractor from both sides. Elsewhere no depth is given.</source>
   <translation>Geófonos que registraron el mismo refractor desde ambos lados. En los demás no se da profundidad.</translation>
  </message>
  <message>
   <source>A smooth refractor does not fix XY, and an optimum is seldom better than one geophone spacing, so the mean-velocity depth is only a warning. It loses accuracy beyond about 20 degrees of dip. Where soil grows faster with depth, the rock comes out too shallow.</source>
   <translation>Un refractor suave no determina XY, y un óptimo rara vez es más preciso que la separación entre geófonos, así que la profundidad con velocidad media es solo un aviso. Pierde exactitud con más de unos 20 grados de buzamiento. Si la velocidad del suelo crece con la profundidad, la roca sale demasiado somera.</translation>
  </message>
  <message>
   <source>XY of the deepest refractor, m (found if empty)</source>
   <translation>XY del refractor más profundo, m (vacío: se calcula)</translation>
  </message>
  <message>
   <source>GRM analysis</source>
   <translation>Análisis GRM</translation>
  </message>
  <message>
   <source>Hidden and slow layers</source>
   <translation>Capas ocultas y lentas</translation>
  </message>
  <message>
   <source>Gives the range of true depth at each point: the greatest if a layer too thin to arrive first is present, and the least if a slow layer is. With boreholes it tells which of the two would explain each, and corrects the depths to match them.</source>
   <translation>Da el intervalo de la profundidad real en cada punto: la mayor si hay una capa demasiado delgada para llegar primero, y la menor si hay una capa lenta. Con sondeos indica cuál de las dos explicaría cada uno, y corrige las profundidades para que coincidan con ellos.</translation>
  </message>
  <message>
   <source>Refractor points with velocities, from any layered method. Boreholes are points with the depth to the refractor in depth_m.</source>
   <translation>Puntos del refractor con velocidades, de cualquier método de capas. Los sondeos son puntos con la profundidad del refractor en depth_m.</translation>
  </message>
  <message>
   <source>The picks set no limit to a slow layer, so the least depth is only as good as what you assume: by default, half the layer on the refractor at 70% of its velocity. The range is for one unseen layer in level ground. A correction holds only as far as the geology of the borehole does.</source>
   <translation>Los picados no ponen límite a una capa lenta, así que la profundidad mínima vale lo que valga su hipótesis: por defecto, la mitad de la capa sobre el refractor al 70% de su velocidad. El intervalo es para una sola capa no vista en terreno horizontal. Una corrección solo vale hasta donde se mantenga la geología del sondeo.</translation>
  </message>
  <message>
   <source>Velocity of the hidden layer, m/s (the worst case if empty)</source>
   <translation>Velocidad de la capa oculta, m/s (vacío: el peor caso)</translation>
  </message>
  <message>
   <source>Velocity of the slow layer, m/s</source>
   <translation>Velocidad de la capa lenta, m/s</translation>
  </message>
  <message>
   <source>Thickness of the slow layer, m</source>
   <translation>Espesor de la capa lenta, m</translation>
  </message>
  <message>
   <source>Greatest distance of a borehole, m</source>
   <translation>Distancia máxima de un sondeo, m</translation>
  </message>
  <message>
   <source>Depth ranges</source>
   <translation>Intervalos de profundidad</translation>
  </message>
  <message>
   <source>Borehole ties</source>
   <translation>Amarres a sondeos</translation>
  </message>
  <message>
   <source>Points tied to boreholes</source>
   <translation>Puntos amarrados a sondeos</translation>
  </message>
  <message>
   <source>Intercept-time depths</source>
   <translation>Profundidades por tiempo de intercepto</translation>
  </message>
  <message>
   <source>Fits a straight line to each branch of each shot, and finds any number of level layers below the shot from the intercept times or the crossover distances. A table gives velocities, critical and crossover distances, and likely materials.</source>
   <translation>Ajusta una recta a cada rama de cada disparo y halla cualquier número de capas horizontales bajo el disparo a partir de los tiempos de intercepto o de las distancias de cruce. Una tabla da las velocidades, las distancias críticas y de cruce y los materiales probables.</translation>
  </message>
  <message>
   <source>One shot is enough, with three picks or more on each branch. At sea, give the elevation of the water surface: the water is then layer 1, at 1500 m/s unless you say otherwise.</source>
   <translation>Basta un disparo, con tres picados o más en cada rama. En el mar, indique la cota de la superficie del agua: el agua es entonces la capa 1, a 1500 m/s salvo que indique otra cosa.</translation>
  </message>
  <message>
   <source>It gives one depth per shot, and takes the layers to be plane. Without a reverse shot, a dip falsifies the velocities. Where soil grows faster with depth, the rock comes out too shallow. A velocity suggests materials and never names one.</source>
   <translation>Da una profundidad por disparo y supone capas planas. Sin disparo inverso, un buzamiento falsea las velocidades. Si la velocidad del suelo crece con la profundidad, la roca sale demasiado somera. Una velocidad sugiere materiales, pero nunca identifica uno.</translation>
  </message>
  <message>
   <source>Level</source>
   <translation>Horizontales</translation>
  </message>
  <message>
   <source>Parallel to the ground</source>
   <translation>Paralelas al terreno</translation>
  </message>
  <message>
   <source>Depths from</source>
   <translation>Profundidades a partir de</translation>
  </message>
  <message>
   <source>Intercept times</source>
   <translation>Tiempos de intercepto</translation>
  </message>
  <message>
   <source>Crossover distances</source>
   <translation>Distancias de cruce</translation>
  </message>
  <message>
   <source>The layers lie</source>
   <translation>Las capas son</translation>
  </message>
  <message>
   <source>At sea: elevation of the water surface, m</source>
   <translation>En el mar: cota de la superficie del agua, m</translation>
  </message>
  <message>
   <source>Layers below the shots</source>
   <translation>Capas bajo los disparos</translation>
  </message>
  <message>
   <source>Interpret site</source>
   <translation>Interpretar el sitio</translation>
  </message>
  <message>
   <source>The whole job in one run: checks the picks, finds the layers and their depths below every line, derives dips, and maps the deepest refractor with contours. A line that cannot be interpreted is named in the log, and the others go on.</source>
   <translation>Todo el trabajo en una ejecución: revisa los picados, halla las capas y sus profundidades bajo cada línea, deduce los buzamientos y cartografía el refractor más profundo con isolíneas. Una línea que no se puede interpretar se nombra en el registro, y las demás continúan.</translation>
  </message>
  <message>
   <source>A survey with shots on both sides of the geophones. No setting has to be changed.</source>
   <translation>Una campaña con disparos a ambos lados de los geófonos. No hace falta cambiar ningún ajuste.</translation>
  </message>
  <message>
   <source>Read the warnings in the log, and look at the map of standard errors: between the lines, depth is interpolated. A thin or a slow layer is not seen, and only a borehole shows one.</source>
   <translation>Lea los avisos del registro y mire el mapa de errores estándar: entre las líneas, la profundidad se interpola. Una capa delgada o lenta no se ve, y solo un sondeo la muestra.</translation>
  </message>
  <message>
   <source>Time-term depths</source>
   <translation>Profundidades por términos de tiempo</translation>
  </message>
  <message>
   <source>Plus-minus depths</source>
   <translation>Profundidades por más-menos</translation>
  </message>
  <message>
   <source>Dip from reversed shots</source>
   <translation>Buzamiento con disparos inversos</translation>
  </message>
  <message>
   <source>Tomography</source>
   <translation>Tomografía</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Método</translation>
  </message>
  <message>
   <source>Check the picks and correct triggers</source>
   <translation>Revisar los picados y corregir el tiempo cero</translation>
  </message>
  <message>
   <source>No maps were made. {reason}</source>
   <translation>No se hicieron mapas. {reason}</translation>
  </message>
  <message>
   <source>Line to draw (the first if empty)</source>
   <translation>Línea que se dibuja (vacío: la primera)</translation>
  </message>
  <message>
   <source>There is no result for line {line} to draw. Choose one of {lines}.</source>
   <translation>No hay resultado de la línea {line} para dibujar. Elija una de {lines}.</translation>
  </message>
  <message>
   <source>The figure shows line {line}.</source>
   <translation>La figura muestra la línea {line}.</translation>
  </message>
  <message>
   <source>Hagedoorn's method, also called the reciprocal method. It joins all shots into one forward and one reverse curve per refractor (phantoming). Their sum gives the depth below each geophone, and their difference the refractor's velocity. A reciprocal time that nobody measured is estimated.</source>
   <translation>El método de Hagedoorn, también llamado método recíproco. Une todos los disparos en una curva directa y otra inversa por refractor (curvas fantasma). Su suma da la profundidad bajo cada geófono, y su diferencia, la velocidad del refractor. Si no se midió el tiempo recíproco, se estima.</translation>
  </message>
  <message>
   <source>It loses accuracy beyond about 10 degrees of dip, and each depth rests on one geophone's picks. Where soil grows faster with depth, the rock comes out too shallow. A thin or a slow layer is not seen.</source>
   <translation>Pierde exactitud con más de unos 10 grados de buzamiento, y cada profundidad se basa en los picados de un solo geófono. Si la velocidad del suelo crece con la profundidad, la roca sale demasiado somera. Una capa delgada o lenta no se ve.</translation>
  </message>
  <message>
   <source>Reflection depths (T²–X²)</source>
   <translation>Profundidades por reflexión (T²–X²)</translation>
  </message>
  <message>
   <source>Fits a hyperbola to each reflector for its velocity, depth and dip, and gives the interval velocities of Dix. It then traces rays through all the layers together, which stays true at long offsets.</source>
   <translation>Ajusta una hipérbola a cada reflector para obtener su velocidad, profundidad y buzamiento, y da las velocidades de intervalo de Dix. Después traza rayos por todas las capas a la vez, lo que sigue siendo válido a grandes distancias.</translation>
  </message>
  <message>
   <source>A survey whose picks are reflection times, at five offsets or more. Its layer field numbers the reflector from the top; a blank is 1.</source>
   <translation>Una campaña cuyos picados son tiempos de reflexión, a cinco distancias o más. Su campo layer numera el reflector desde arriba; en blanco equivale a 1.</translation>
  </message>
  <message>
   <source>It takes the reflectors to be planes between uniform layers. A shot recorded on one side can hardly tell dip from velocity. Interval velocities of thin beds are poor, and a multiple passes for a deeper bed.</source>
   <translation>Supone que los reflectores son planos entre capas uniformes. Un disparo registrado a un solo lado apenas distingue el buzamiento de la velocidad. Las velocidades de intervalo de capas delgadas son malas, y una múltiple pasa por una capa más profunda.</translation>
  </message>
  <message>
   <source>Fit each shot apart</source>
   <translation>Ajustar cada disparo por separado</translation>
  </message>
  <message>
   <source>The beds are level</source>
   <translation>Las capas son horizontales</translation>
  </message>
  <message>
   <source>Reflector points</source>
   <translation>Puntos del reflector</translation>
  </message>
  <message>
   <source>Fits dipping plane layers to all picks of each line, and gives each refractor's true velocity, its dip along the line and its depth. It is exact for several layers, on sloping ground and with buried shots.</source>
   <translation>Ajusta capas planas inclinadas a todos los picados de cada línea, y da la velocidad real de cada refractor, su buzamiento a lo largo de la línea y su profundidad. Es exacto para varias capas, en terreno inclinado y con disparos enterrados.</translation>
  </message>
  <message>
   <source>Shots on both sides of the geophones; any number will do.</source>
   <translation>Disparos a ambos lados de los geófonos, en cualquier número.</translation>
  </message>
  <message>
   <source>Where the refractor is uneven, the plane is only its average, and the misfit is high. The dip is the one along the line: use True dip on two crossing lines.</source>
   <translation>Donde el refractor es irregular, el plano es solo su promedio y el desajuste es alto. El buzamiento es el de la dirección de la línea: use Buzamiento real con dos líneas que se crucen.</translation>
  </message>
  <message>
   <source>Finds the delay below every station and the velocity of each refractor from all picks at once, by least squares that blunders do not move, and turns them into vertical depths with standard errors. Velocities may vary along the ground.</source>
   <translation>Halla el retardo bajo cada estación y la velocidad de cada refractor con todos los picados a la vez, por mínimos cuadrados insensibles a errores groseros, y los convierte en profundidades verticales con errores estándar. Las velocidades pueden variar a lo largo del terreno.</translation>
  </message>
  <message>
   <source>It smears relief steeper than about 20 degrees, and takes each layer to be as fast at its base as at its top: where soil grows faster with depth, the rock comes out too shallow. Use Fit layers there. A thin or a slow layer is not seen, nor is dip across a line that no other crosses.</source>
   <translation>Suaviza el relieve de más de unos 20 grados y supone que cada capa es tan rápida en su base como en su techo: si la velocidad del suelo crece con la profundidad, la roca sale demasiado somera. Use entonces Ajustar capas. No se ve una capa delgada o lenta, ni el buzamiento transversal a una línea que ninguna otra cruce.</translation>
  </message>
  <message>
   <source>Over the area if many shots are broadside</source>
   <translation>En el área si hay muchos disparos laterales</translation>
  </message>
  <message>
   <source>Along each line</source>
   <translation>A lo largo de cada línea</translation>
  </message>
  <message>
   <source>Over the area</source>
   <translation>En el área</translation>
  </message>
  <message>
   <source>Solve</source>
   <translation>Resolver</translation>
  </message>
  <message>
   <source>Finds smooth velocities below each line that explain its picks to their errors. Use it for gradual weathering, sinkholes and other ground that is not layered. The depth of one velocity is written as refractor points, which map like any others.</source>
   <translation>Halla bajo cada línea velocidades suaves que explican sus picados dentro de sus errores. Úsela para meteorización gradual, dolinas y otros terrenos sin capas. La profundidad de una velocidad se escribe como puntos del refractor, que se cartografían como cualquier otro.</translation>
  </message>
  <message>
   <source>A survey with many shots along each line, at best one every three to six geophones.</source>
   <translation>Una campaña con muchos disparos en cada línea, idealmente uno cada tres a seis geófonos.</translation>
  </message>
  <message>
   <source>It blurs a sharp boundary, so the depth of a velocity is not the depth of the rock: use Fit layers for that. Where coverage is 0 the velocity is a guess. Errors that are stated too small turn noise into features.</source>
   <translation>Difumina un límite neto, así que la profundidad de una velocidad no es la de la roca: use Ajustar capas para eso. Donde la cobertura es 0, la velocidad es una conjetura. Unos errores declarados demasiado pequeños convierten el ruido en rasgos.</translation>
  </message>
  <message>
   <source>Velocity whose depth is wanted, m/s (chosen if empty)</source>
   <translation>Velocidad cuya profundidad se busca, m/s (vacío: se elige)</translation>
  </message>
  <message>
   <source>Start from</source>
   <translation>Partir de</translation>
  </message>
  <message>
   <source>A gradient</source>
   <translation>Un gradiente</translation>
  </message>
  <message>
   <source>Fitted layers</source>
   <translation>Capas ajustadas</translation>
  </message>
  <message>
   <source>Smoothing, times the usual</source>
   <translation>Suavizado, en veces el habitual</translation>
  </message>
  <message>
   <source>Width of the cells, m (chosen if empty)</source>
   <translation>Anchura de las celdas, m (vacío: se elige)</translation>
  </message>
  <message>
   <source>Depth of the section, m (chosen if empty)</source>
   <translation>Profundidad de la sección, m (vacío: se elige)</translation>
  </message>
  <message>
   <source>Velocity nodes</source>
   <translation>Nodos de velocidad</translation>
  </message>
  <message>
   <source>True dip</source>
   <translation>Buzamiento real</translation>
  </message>
  <message>
   <source>Finds the true dip, dip direction and strike of each refractor wherever two lines cross, with standard errors, the vertical depth, and the mis-tie: how far the two lines disagree on that depth.</source>
   <translation>Halla el buzamiento real, su dirección y el rumbo de cada refractor donde se cruzan dos líneas, con errores estándar, la profundidad vertical y el error de cruce: cuánto difieren las dos líneas en esa profundidad.</translation>
  </message>
  <message>
   <source>The dips from Dip from reversed shots, for lines that cross at 10 degrees or more.</source>
   <translation>Los buzamientos de Buzamiento con disparos inversos, para líneas que se crucen a 10 grados o más.</translation>
  </message>
  <message>
   <source>It takes the refractor to be one plane below both lines; a large mis-tie shows that it is not. A dip within two standard errors of level gets no direction.</source>
   <translation>Supone que el refractor es un único plano bajo ambas líneas; un error de cruce grande indica que no lo es. Un buzamiento a menos de dos errores estándar de la horizontal no recibe dirección.</translation>
  </message>
  <message>
   <source>Dips along the lines</source>
   <translation>Buzamientos a lo largo de las líneas</translation>
  </message>
  <message>
   <source>Wavefront depths</source>
   <translation>Profundidades por frentes de onda</translation>
  </message>
  <message>
   <source>Continues the forward and the reverse wave downward, layer by layer, and finds the refractor where their times add up to the reciprocal time. It follows relief that is too steep for plus-minus.</source>
   <translation>Prolonga hacia abajo la onda directa y la inversa, capa por capa, y halla el refractor donde sus tiempos suman el tiempo recíproco. Sigue un relieve demasiado abrupto para el método más-menos.</translation>
  </message>
  <message>
   <source>The first wave cuts under a sharp ridge and across a narrow trough, so both come out too gentle. Where soil grows faster with depth, the rock comes out too shallow. A thin or a slow layer is not seen.</source>
   <translation>La primera onda ataja bajo una cresta aguda y a través de un surco estrecho, así que ambos salen demasiado suaves. Si la velocidad del suelo crece con la profundidad, la roca sale demasiado somera. Una capa delgada o lenta no se ve.</translation>
  </message>
  <message>
   <source>Rockhead needs these Python libraries: {names}. {cure} Then restart QGIS.</source>
   <translation>Rockhead necesita estas bibliotecas de Python: {names}. {cure} Después reinicie QGIS.</translation>
  </message>
  <message>
   <source>Run the OSGeo4W Setup, choose Advanced Install, and select {packages}.</source>
   <translation>Ejecute OSGeo4W Setup, elija Instalación avanzada y seleccione {packages}.</translation>
  </message>
  <message>
   <source>In the QGIS Python console, run: {command}.</source>
   <translation>En la consola de Python de QGIS, ejecute: {command}.</translation>
  </message>
  <message>
   <source>In a terminal, run: {command}.</source>
   <translation>En un terminal, ejecute: {command}.</translation>
  </message>
  <message>
   <source>Design level, m</source>
   <translation>Cota de proyecto, m</translation>
  </message>
  <message>
   <source>Field with each polygon's design level, m</source>
   <translation>Campo con la cota de proyecto de cada polígono, m</translation>
  </message>
  <message>
   <source>Greatest depth of the cut, m</source>
   <translation>Profundidad máxima del desmonte, m</translation>
  </message>
  <message>
   <source>The layer {layer} lacks the fields {fields}. Choose the layer that the help asks for.</source>
   <translation>A la capa {layer} le faltan los campos {fields}. Elija la capa que pide la ayuda.</translation>
  </message>
  <message>
   <source>Feature {id} of the layer {layer} has "{value}" in {field}. Enter a number or clear it.</source>
   <translation>El objeto {id} de la capa {layer} tiene "{value}" en {field}. Escriba un número o vacíelo.</translation>
  </message>
  <message>
   <source>Interpreted picks</source>
   <translation>Picados interpretados</translation>
  </message>
  <message>
   <source>Refractor points</source>
   <translation>Puntos del refractor</translation>
  </message>
  <message>
   <source>Contours</source>
   <translation>Isolíneas</translation>
  </message>
  <message>
   <source>Tomogram</source>
   <translation>Tomograma</translation>
  </message>
  <message>
   <source>Paper</source>
   <translation>Papel</translation>
  </message>
  <message>
   <source>Vertical exaggeration (chosen if empty)</source>
   <translation>Exageración vertical (vacío: se elige)</translation>
  </message>
  <message>
   <source>Show boreholes this near a line, m (chosen if empty)</source>
   <translation>Mostrar sondeos hasta esta distancia de una línea, m (vacío: se elige)</translation>
  </message>
  <message>
   <source>For modelled curves and the misfit, choose the interpreted picks of a depth method.</source>
   <translation>Para ver las curvas modeladas y el desajuste, elija los picados interpretados de un método de profundidad.</translation>
  </message>
  <message>
   <source>The unit of its CRS</source>
   <translation>La unidad de su SRC</translation>
  </message>
  <message>
   <source>Cell size, in map units (chosen if empty)</source>
   <translation>Tamaño de celda, en unidades del mapa (vacío: se elige)</translation>
  </message>
  <message>
   <source>Contour interval (chosen if empty)</source>
   <translation>Equidistancia (vacío: se elige)</translation>
  </message>
  <message>
   <source>DEM</source>
   <translation>MDE</translation>
  </message>
  <message>
   <source>Boundary of the map</source>
   <translation>Límite del mapa</translation>
  </message>
  <message>
   <source>Reach beside a line, m (chosen if empty)</source>
   <translation>Alcance a los lados de una línea, m (vacío: se elige)</translation>
  </message>
  <message>
   <source>Widest gap to bridge between lines, m (chosen if empty)</source>
   <translation>Hueco máximo que se cubre entre líneas, m (vacío: se elige)</translation>
  </message>
  <message>
   <source>Follow the ground</source>
   <translation>Seguir el terreno</translation>
  </message>
  <message>
   <source>Unit of the DEM's elevations</source>
   <translation>Unidad de las cotas del MDE</translation>
  </message>
  <message>
   <source>Top of the thickness: a refractor, 0 for the ground, -1 for the next above</source>
   <translation>Techo del espesor: un refractor, 0 para el terreno, -1 para el inmediato superior</translation>
  </message>
  <message>
   <source>Refractor to map (0 is the deepest)</source>
   <translation>Refractor que se cartografía (0 es el más profundo)</translation>
  </message>
  <message>
   <source>Velocity contour interval (chosen if empty)</source>
   <translation>Equidistancia de la velocidad (vacío: se elige)</translation>
  </message>
  <message>
   <source>Depth</source>
   <translation>Profundidad</translation>
  </message>
  <message>
   <source>Refractor elevation</source>
   <translation>Cota del refractor</translation>
  </message>
  <message>
   <source>Refractor velocity</source>
   <translation>Velocidad del refractor</translation>
  </message>
  <message>
   <source>Standard error of depth</source>
   <translation>Error estándar de la profundidad</translation>
  </message>
  <message>
   <source>Elevation contours</source>
   <translation>Isolíneas de cota</translation>
  </message>
  <message>
   <source>Velocity contours</source>
   <translation>Isolíneas de velocidad</translation>
  </message>
  <message>
   <source>Thickness</source>
   <translation>Espesor</translation>
  </message>
  <message>
   <source>Standard error of thickness</source>
   <translation>Error estándar del espesor</translation>
  </message>
  <message>
   <source>Thickness contours</source>
   <translation>Isolíneas de espesor</translation>
  </message>
  <message>
   <source>Drilled and seismic depths</source>
   <translation>Profundidades perforadas y sísmicas</translation>
  </message>
  <message>
   <source>Elastic moduli</source>
   <translation>Módulos elásticos</translation>
  </message>
  <message>
   <source>Gives Poisson's ratio and the shear, bulk and Young's moduli of each layer below each station, with standard errors. Boundaries that only one wave shows, such as the water table, divide the layers too.</source>
   <translation>Da el coeficiente de Poisson y los módulos de corte, volumétrico y de Young de cada capa bajo cada estación, con errores estándar. Los límites que solo muestra una onda, como el nivel freático, también dividen las capas.</translation>
  </message>
  <message>
   <source>Refractor points from P-wave picks and from shear-wave picks on the same line, and the density of each layer from the top. The last density goes on downward.</source>
   <translation>Puntos del refractor de picados de ondas P y de ondas de corte en la misma línea, y la densidad de cada capa desde arriba. La última densidad continúa hacia abajo.</translation>
  </message>
  <message>
   <source>These are small-strain moduli of isotropic ground; those under a foundation's load are several times lower. Below the water table, P velocity is that of the pore water, and only the shear modulus describes the soil.</source>
   <translation>Son módulos a pequeñas deformaciones de un terreno isótropo; bajo la carga de una cimentación son varias veces menores. Bajo el nivel freático, la velocidad P es la del agua intersticial, y solo el módulo de corte describe el suelo.</translation>
  </message>
  <message>
   <source>Refractor points from P waves</source>
   <translation>Puntos del refractor de ondas P</translation>
  </message>
  <message>
   <source>Refractor points from S waves</source>
   <translation>Puntos del refractor de ondas S</translation>
  </message>
  <message>
   <source>Densities from the top, kg/m³</source>
   <translation>Densidades desde arriba, kg/m³</translation>
  </message>
  <message>
   <source>Error of the densities, %</source>
   <translation>Error de las densidades, %</translation>
  </message>
  <message>
   <source>Least error of the velocities, %</source>
   <translation>Error mínimo de las velocidades, %</translation>
  </message>
  <message>
   <source>Greatest distance between P and S points, m</source>
   <translation>Distancia máxima entre puntos P y S, m</translation>
  </message>
  <message>
   <source>Map a refractor</source>
   <translation>Cartografiar un refractor</translation>
  </message>
  <message>
   <source>Makes rasters and contours of a refractor's depth, elevation and velocity by kriging, weighted by each depth's error, with a map of the standard error. The map honours boreholes, and stays blank where the lines do not reach.</source>
   <translation>Crea rásteres e isolíneas de la profundidad, la cota y la velocidad de un refractor mediante krigeado, ponderado por el error de cada profundidad, con un mapa del error estándar. El mapa respeta los sondeos y queda en blanco donde no llegan las líneas.</translation>
  </message>
  <message>
   <source>Refractor points from any depth method. With a DEM, depth between the lines is the real ground less the refractor; choose "Follow the ground" where the cover is a blanket, such as weathered rock.</source>
   <translation>Puntos del refractor de cualquier método de profundidad. Con un MDE, la profundidad entre líneas es el terreno real menos el refractor; elija "Seguir el terreno" donde el recubrimiento sea un manto, como la roca meteorizada.</translation>
  </message>
  <message>
   <source>A channel or a pinnacle that no line crosses is not on the map. The standard error holds only if the ground between the lines is like that below them, and does not include hidden or slow layers.</source>
   <translation>Un cauce o un pináculo que no cruce ninguna línea no aparece en el mapa. El error estándar solo vale si el terreno entre las líneas es como el que hay bajo ellas, y no incluye capas ocultas ni lentas.</translation>
  </message>
  <message>
   <source>The raster has no data on the lines. Check that it is of this survey.</source>
   <translation>El ráster no tiene datos en las líneas. Compruebe que es de esta campaña.</translation>
  </message>
  <message>
   <source>Rippability</source>
   <translation>Ripabilidad</translation>
  </message>
  <message>
   <source>Classes the ground as rippable, marginal or unrippable by its velocity. It maps the depth to unrippable ground, and gives each class's volume inside polygons or on the whole map, down to a design level or a depth of cut.</source>
   <translation>Clasifica el terreno como ripable, marginal o no ripable según su velocidad. Cartografía la profundidad del terreno no ripable y da el volumen de cada clase dentro de polígonos o en todo el mapa, hasta una cota de proyecto o una profundidad de desmonte.</translation>
  </message>
  <message>
   <source>Refractor points or a tomogram, and the velocity limits for your machine and your rock, from the maker's chart or a trial.</source>
   <translation>Puntos del refractor o un tomograma, y los límites de velocidad para su máquina y su roca, según la tabla del fabricante o un ensayo.</translation>
  </message>
  <message>
   <source>Velocity is only a guide: joints, bedding and boulders matter too, and saturated soil is fast but easy to dig. Below the depth seen, the last class is assumed to go on.</source>
   <translation>La velocidad es solo una guía: también importan las diaclasas, la estratificación y los bolos, y el suelo saturado es rápido pero fácil de excavar. Bajo la profundidad vista se supone que continúa la última clase.</translation>
  </message>
  <message>
   <source>Marginal from, m/s</source>
   <translation>Marginal desde, m/s</translation>
  </message>
  <message>
   <source>Unrippable from, m/s</source>
   <translation>No ripable desde, m/s</translation>
  </message>
  <message>
   <source>Polygons</source>
   <translation>Polígonos</translation>
  </message>
  <message>
   <source>Depth to unrippable ground</source>
   <translation>Profundidad del terreno no ripable</translation>
  </message>
  <message>
   <source>Depth to marginal ground</source>
   <translation>Profundidad del terreno marginal</translation>
  </message>
  <message>
   <source>Rippability at the stations</source>
   <translation>Ripabilidad en las estaciones</translation>
  </message>
  <message>
   <source>Volumes</source>
   <translation>Volúmenes</translation>
  </message>
  <message>
   <source>These limits are only a start. Set those of your machine and your rock.</source>
   <translation>Estos límites son solo un punto de partida. Ponga los de su máquina y su roca.</translation>
  </message>
  <message>
   <source>Choose either refractor points or a tomogram.</source>
   <translation>Elija puntos del refractor o un tomograma, no ambos.</translation>
  </message>
  <message>
   <source>Sections</source>
   <translation>Secciones</translation>
  </message>
  <message>
   <source>Draws each line's picks over its depth section, as a PNG, SVG or PDF file. For CAD it writes the sections, and a plan of the contours, lines and boreholes, as DXF.</source>
   <translation>Dibuja los picados de cada línea sobre su sección en profundidad, como archivo PNG, SVG o PDF. Para CAD escribe en DXF las secciones y una planta con las isolíneas, las líneas y los sondeos.</translation>
  </message>
  <message>
   <source>The interpreted picks and the refractor points of one run of a depth method.</source>
   <translation>Los picados interpretados y los puntos del refractor de una misma ejecución de un método de profundidad.</translation>
  </message>
  <message>
   <source>Dips look steeper than they are by the vertical exaggeration. Boreholes beside a line are moved onto it, and may have met other ground.</source>
   <translation>Los buzamientos parecen mayores por la exageración vertical. Los sondeos cercanos a una línea se proyectan sobre ella, y pueden haber cortado otro terreno.</translation>
  </message>
  <message>
   <source>Format of the figures</source>
   <translation>Formato de las figuras</translation>
  </message>
  <message>
   <source>Draw the picks too</source>
   <translation>Dibujar también los picados</translation>
  </message>
  <message>
   <source>Folder of figures</source>
   <translation>Carpeta de figuras</translation>
  </message>
  <message>
   <source>Sections for CAD</source>
   <translation>Secciones para CAD</translation>
  </message>
  <message>
   <source>Plan for CAD</source>
   <translation>Planta para CAD</translation>
  </message>
  <message>
   <source>Site report</source>
   <translation>Informe del sitio</translation>
  </message>
  <message>
   <source>Writes a PDF with a site map, a summary of the results and their limits, and a sheet for each line with its picks over its depth section. The print layout can be added to the project for editing.</source>
   <translation>Escribe un PDF con un mapa del sitio, un resumen de los resultados y sus limitaciones, y una hoja por línea con sus picados sobre su sección en profundidad. La composición de impresión se puede añadir al proyecto para editarla.</translation>
  </message>
  <message>
   <source>The interpreted picks and the refractor points of one run of a depth method. Without a raster and contours, it maps the deepest refractor itself.</source>
   <translation>Los picados interpretados y los puntos del refractor de una misma ejecución de un método de profundidad. Sin ráster ni isolíneas, cartografía por sí mismo el refractor más profundo.</translation>
  </message>
  <message>
   <source>It shows what it is given: a raster or contours from an earlier run will not match the sections. Look at each line's fit before you hand it on.</source>
   <translation>Muestra lo que recibe: un ráster o unas isolíneas de una ejecución anterior no coincidirán con las secciones. Mire el ajuste de cada línea antes de entregarlo.</translation>
  </message>
  <message>
   <source>Title</source>
   <translation>Título</translation>
  </message>
  <message>
   <source>Client</source>
   <translation>Cliente</translation>
  </message>
  <message>
   <source>Prepared by</source>
   <translation>Elaborado por</translation>
  </message>
  <message>
   <source>True dips</source>
   <translation>Buzamientos reales</translation>
  </message>
  <message>
   <source>Base layers</source>
   <translation>Capas base</translation>
  </message>
  <message>
   <source>Add the layout to the project</source>
   <translation>Añadir la composición al proyecto</translation>
  </message>
  <message>
   <source>Scale of the map, 1: (chosen if empty)</source>
   <translation>Escala del mapa, 1: (vacío: se elige)</translation>
  </message>
  <message>
   <source>Date (today if empty)</source>
   <translation>Fecha (vacío: hoy)</translation>
  </message>
  <message>
   <source>Remarks</source>
   <translation>Observaciones</translation>
  </message>
  <message>
   <source>No project is open, so the layout was not added.</source>
   <translation>No hay ningún proyecto abierto, así que no se añadió la composición.</translation>
  </message>
  <message>
   <source>local grid, not placed on the Earth</source>
   <translation>cuadrícula local, sin situar en la Tierra</translation>
  </message>
  <message>
   <source>Seismic refraction survey</source>
   <translation>Estudio de sísmica de refracción</translation>
  </message>
  <message>
   <source>Gives the volume above a refractor inside each polygon, with its standard error and the share of the polygon that has data. With a design level or a depth of cut, it splits the cut into what lies above the refractor and what lies below.</source>
   <translation>Da el volumen sobre un refractor dentro de cada polígono, con su error estándar y la parte del polígono que tiene datos. Con una cota de proyecto o una profundidad de desmonte, divide el desmonte en lo que queda sobre el refractor y lo que queda debajo.</translation>
  </message>
  <message>
   <source>A raster of depth or thickness in metres. The error needs the raster of its standard error, and a design level that of the refractor's elevation. For one layer, add the depth of its top.</source>
   <translation>Un ráster de profundidad o de espesor en metros. El error necesita el ráster de su error estándar, y una cota de proyecto, el de la cota del refractor. Para una sola capa, añada la profundidad de su techo.</translation>
  </message>
  <message>
   <source>Volumes are in place, between vertical sides, and only of the part that has data: nothing is added for slopes, for bulking or for blank cells.</source>
   <translation>Los volúmenes son en banco, entre paredes verticales y solo de la parte con datos: no se añade nada por taludes, esponjamiento ni celdas en blanco.</translation>
  </message>
  <message>
   <source>Depth of the layer's top</source>
   <translation>Profundidad del techo de la capa</translation>
  </message>
  <message>
   <source>Standard error of the layer's top</source>
   <translation>Error estándar del techo de la capa</translation>
  </message>
  <message>
   <source>A design level needs the raster of the refractor's elevation. Choose it.</source>
   <translation>Una cota de proyecto necesita el ráster de la cota del refractor. Elíjalo.</translation>
  </message>
  <message>
   <source>The volume is {volume:,.0f} m³ in all.</source>
   <translation>El volumen total es de {volume:.0f} m³.</translation>
  </message>
  <message>
   <source>For the volumes' errors, choose rasters of standard error that cover the polygons.</source>
   <translation>Para los errores de los volúmenes, elija rásteres de error estándar que cubran los polígonos.</translation>
  </message>
  <message>
   <source>Field file to report</source>
   <translation>Del archivo de campo al informe</translation>
  </message>
  <message>
   <source>Imports a file of picks, interprets it, and writes the site report.</source>
   <translation>Importa un archivo de picados, lo interpreta y escribe el informe del sitio.</translation>
  </message>
  <message>
   <source>CRS of coordinates in tables (a local grid if empty)</source>
   <translation>SRC de las coordenadas de las tablas (vacío: cuadrícula local)</translation>
  </message>
  <message>
   <source>File of picks</source>
   <translation>Archivo de picados</translation>
  </message>
  <message>
   <source>Reversed lines to true dip</source>
   <translation>De líneas inversas a buzamiento real</translation>
  </message>
  <message>
   <source>Builds the survey from three tables, fits dipping plane layers to each line, and finds the true dip where lines cross.</source>
   <translation>Construye la campaña a partir de tres tablas, ajusta capas planas inclinadas a cada línea y halla el buzamiento real donde se cruzan las líneas.</translation>
  </message>
  <message>
   <source>Positions and picks to contours</source>
   <translation>De posiciones y picados a isolíneas</translation>
  </message>
  <message>
   <source>Builds the survey from three tables, interprets it, and maps the depth of the deepest refractor.</source>
   <translation>Construye la campaña a partir de tres tablas, la interpreta y cartografía la profundidad del refractor más profundo.</translation>
  </message>
  <message>
   <source>{file} could not be created. Check the name and that the disk has room. {detail}</source>
   <translation>No se pudo crear {file}. Compruebe el nombre y que haya espacio en el disco. {detail}</translation>
  </message>
  <message>
   <source>{file} was not written whole. Check that the disk has room, or save it as a GeoPackage.</source>
   <translation>{file} no se escribió entero. Compruebe que haya espacio en el disco, o guárdelo como GeoPackage.</translation>
  </message>
  <message>
   <source>{file} is an input of this run, and inputs are never changed. Give the output another name.</source>
   <translation>{file} es una entrada de esta ejecución, y las entradas nunca se modifican. Dé otro nombre a la salida.</translation>
  </message>
  <message>
   <source>Rays</source>
   <translation>Rayos</translation>
  </message>
  <message>
   <source>Error of picks that state none, ms (estimated if empty)</source>
   <translation>Error de los picados que no lo indican, ms (vacío: se estima)</translation>
  </message>
  <message>
   <source>Where the picks show it</source>
   <translation>Donde lo muestren los picados</translation>
  </message>
  <message>
   <source>In every layer</source>
   <translation>En todas las capas</translation>
  </message>
  <message>
   <source>In no layer</source>
   <translation>En ninguna capa</translation>
  </message>
  <message>
   <source>Velocity grows with depth</source>
   <translation>La velocidad crece con la profundidad</translation>
  </message>
  <message>
   <source>Design a survey</source>
   <translation>Diseñar una campaña</translation>
  </message>
  <message>
   <source>Chooses a geophone spacing and spreads for the ground that you expect, and lays shot and geophone points along your lines to stake out. It gives the expected picks and the fold, and warns of layers that would be hidden.</source>
   <translation>Elige la separación entre geófonos y los tendidos para el terreno que espera, y sitúa en sus líneas los puntos de disparo y de geófono para el replanteo. Da los picados esperados y la cobertura, y avisa de las capas que quedarían ocultas.</translation>
  </message>
  <message>
   <source>A line layer, and your best guess of the velocities and thicknesses. Without a DEM the ground is level.</source>
   <translation>Una capa de líneas y su mejor estimación de las velocidades y los espesores. Sin MDE, el terreno es horizontal.</translation>
  </message>
  <message>
   <source>It takes the layers to be level. Run it again with the deepest and slowest ground that is likely, and lay out the longer of the two. It does not know whether your source is strong enough for the offsets.</source>
   <translation>Supone capas horizontales. Repítalo con el terreno más profundo y más lento que sea probable, y use el tendido más largo de los dos. No sabe si su fuente es lo bastante potente para esas distancias.</translation>
  </message>
  <message>
   <source>Lines</source>
   <translation>Líneas</translation>
  </message>
  <message>
   <source>Channels</source>
   <translation>Canales</translation>
  </message>
  <message>
   <source>Geophone spacing, m (chosen if empty)</source>
   <translation>Separación entre geófonos, m (vacío: se elige)</translation>
  </message>
  <message>
   <source>Geophones between shots</source>
   <translation>Geófonos entre disparos</translation>
  </message>
  <message>
   <source>Expected picks</source>
   <translation>Picados esperados</translation>
  </message>
  <message>
   <source>Expected branches</source>
   <translation>Ramas esperadas</translation>
  </message>
  <message>
   <source>The DEM does not cover all stations, which run beyond the ends of the lines. Use a larger one.</source>
   <translation>El MDE no cubre todas las estaciones, que rebasan los extremos de las líneas. Use uno mayor.</translation>
  </message>
  <message>
   <source>Simulate a survey</source>
   <translation>Simular una campaña</translation>
  </message>
  <message>
   <source>Traces the first arrivals of a survey through layers that you type in, or through an interpretation, and adds noise. It can also give the rays, reflection picks, and SEG-2 records of the direct, head and reflected waves.</source>
   <translation>Traza las primeras llegadas de una campaña a través de las capas que escriba, o de una interpretación, y añade ruido. También puede dar los rayos, picados de reflexión y registros SEG-2 de las ondas directa, refractadas y reflejadas.</translation>
  </message>
  <message>
   <source>Any survey, such as the expected picks of Design a survey: only its stations are used. Refractor points, if given, take the place of the typed layers.</source>
   <translation>Cualquier campaña, como los picados esperados de Diseñar una campaña: solo se usan sus estaciones. Los puntos del refractor, si se dan, sustituyen a las capas escritas.</translation>
  </message>
  <message>
   <source>The ground does not vary across the line, and broadside picks are left out. Records have no surface, shear or air waves and no multiples, and their amplitudes are those of level layers: real ones are far harder to pick.</source>
   <translation>El terreno no varía transversalmente a la línea, y los picados laterales se omiten. Los registros no tienen ondas superficiales, de corte ni aéreas, ni múltiples, y sus amplitudes son las de capas horizontales: los reales son mucho más difíciles de picar.</translation>
  </message>
  <message>
   <source>Thicknesses at the last geophone, m (the same if empty)</source>
   <translation>Espesores en el último geófono, m (vacío: los mismos)</translation>
  </message>
  <message>
   <source>Growth of each velocity with depth, m/s per m</source>
   <translation>Aumento de cada velocidad con la profundidad, m/s por m</translation>
  </message>
  <message>
   <source>Noise of the picks, ms</source>
   <translation>Ruido de los picados, ms</translation>
  </message>
  <message>
   <source>Seed of the noise</source>
   <translation>Semilla del ruido</translation>
  </message>
  <message>
   <source>Frequency of the records, Hz</source>
   <translation>Frecuencia de los registros, Hz</translation>
  </message>
  <message>
   <source>Quality factor Q of the ground</source>
   <translation>Factor de calidad Q del terreno</translation>
  </message>
  <message>
   <source>Noise of the records, % of the weakest first arrival</source>
   <translation>Ruido de los registros, % de la primera llegada más débil</translation>
  </message>
  <message>
   <source>Simulated survey</source>
   <translation>Campaña simulada</translation>
  </message>
  <message>
   <source>Simulated reflection picks</source>
   <translation>Picados de reflexión simulados</translation>
  </message>
  <message>
   <source>Simulated records</source>
   <translation>Registros simulados</translation>
  </message>
  <message>
   <source>Velocities from the top, m/s</source>
   <translation>Velocidades desde arriba, m/s</translation>
  </message>
  <message>
   <source>Thicknesses of all but the last layer, m</source>
   <translation>Espesores de todas las capas salvo la última, m</translation>
  </message>
  <message>
   <source>"{label}" must be numbers with semicolons between them, such as 4; 12.5.</source>
   <translation>"{label}" debe contener números separados por punto y coma, como 4; 12.5.</translation>
  </message>
  <message>
   <source>Give the velocities of 2 to {count} layers.</source>
   <translation>Indique las velocidades de 2 a {count} capas.</translation>
  </message>
  <message>
   <source>Rockhead: seismic refraction</source>
   <translation>Rockhead: sísmica de refracción</translation>
  </message>
  <message>
   <source>Parameter</source>
   <translation>Parámetro</translation>
  </message>
  <message>
   <source>Meaning</source>
   <translation>Significado</translation>
  </message>
  <message>
   <source>Values</source>
   <translation>Valores</translation>
  </message>
  <message>
   <source>Output</source>
   <translation>Salida</translation>
  </message>
  <message>
   <source>Field</source>
   <translation>Campo</translation>
  </message>
  <message>
   <source>Type</source>
   <translation>Tipo</translation>
  </message>
  <message>
   <source>optional</source>
   <translation>opcional</translation>
  </message>
  <message>
   <source>required</source>
   <translation>obligatorio</translation>
  </message>
  <message>
   <source>The layer for "{parameter}" could not be opened. Check that it exists and is of the right kind.</source>
   <translation>No se pudo abrir la capa de "{parameter}". Compruebe que existe y que es del tipo correcto.</translation>
  </message>
  <message>
   <source>Models</source>
   <translation>Modelos</translation>
  </message>
  <message>
   <source>Assign layers</source>
   <translation>Asignar capas</translation>
  </message>
  <message>
   <source>Finds how many layers each line shows and which one each arrival travelled in, alike for all shots and unmoved by blunders. The depth methods do this themselves; run it to review the layers first.</source>
   <translation>Halla cuántas capas muestra cada línea y por cuál viajó cada llegada, de forma coherente para todos los disparos y sin que le afecten los errores groseros. Los métodos de profundidad lo hacen por sí mismos; ejecútelo para revisar antes las capas.</translation>
  </message>
  <message>
   <source>A survey. To overrule a pick, edit its field layer: your choice stands in every later run.</source>
   <translation>Una campaña. Para cambiar un picado, edite su campo layer: su elección se mantiene en todas las ejecuciones posteriores.</translation>
  </message>
  <message>
   <source>Picks near a crossover fit either layer. Ground that grows faster with depth may be split into layers that are not there.</source>
   <translation>Los picados cercanos a un cruce de ramas encajan en ambas capas. Un terreno cuya velocidad crece con la profundidad puede quedar dividido en capas que no existen.</translation>
  </message>
  <message>
   <source>Build survey</source>
   <translation>Construir la campaña</translation>
  </message>
  <message>
   <source>Joins a table of picks with the positions of its shots and geophones into the survey layer that every method takes. Columns are recognised by their headings, and lines are found from the positions if no column names them.</source>
   <translation>Une una tabla de picados con las posiciones de sus disparos y geófonos en la capa de campaña que usan todos los métodos. Las columnas se reconocen por sus encabezados, y las líneas se deducen de las posiciones si ninguna columna las nombra.</translation>
  </message>
  <message>
   <source>Shots and geophones as point layers, or as tables with a name, x, y and elevation; shots may have a burial depth. Picks with a shot, a geophone and a time, or with a column per shot.</source>
   <translation>Disparos y geófonos como capas de puntos, o como tablas con nombre, x, y y cota; los disparos pueden tener profundidad. Picados con disparo, geófono y tiempo, o con una columna por disparo.</translation>
  </message>
  <message>
   <source>The log lists every guess about columns, units and lines. Read it, and look at the map.</source>
   <translation>El registro enumera cada suposición sobre columnas, unidades y líneas. Léalo y mire el mapa.</translation>
  </message>
  <message>
   <source>the shot</source>
   <translation>el disparo</translation>
  </message>
  <message>
   <source>the geophone</source>
   <translation>el geófono</translation>
  </message>
  <message>
   <source>the line</source>
   <translation>la línea</translation>
  </message>
  <message>
   <source>the elevation</source>
   <translation>la cota</translation>
  </message>
  <message>
   <source>the shot's depth</source>
   <translation>la profundidad del disparo</translation>
  </message>
  <message>
   <source>the time</source>
   <translation>el tiempo</translation>
  </message>
  <message>
   <source>the error</source>
   <translation>el error</translation>
  </message>
  <message>
   <source>the layer</source>
   <translation>la capa</translation>
  </message>
  <message>
   <source>{table}: column for {what}</source>
   <translation>{table}: columna para {what}</translation>
  </message>
  <message>
   <source>Check survey</source>
   <translation>Revisar la campaña</translation>
  </message>
  <message>
   <source>Tests reciprocal times and parallelism, and finds blunders, air-wave picks, impossible velocities, misplaced shots and wrong units. It corrects late and early triggers and estimates pick errors. Doubtful picks are turned off with a reason, never deleted; turn one on again and it stays on.</source>
   <translation>Comprueba los tiempos recíprocos y el paralelismo, y encuentra errores groseros, picados de la onda aérea, velocidades imposibles, disparos mal situados y unidades erróneas. Corrige los tiempos cero retrasados y adelantados y estima los errores de picado. Los picados dudosos se desactivan con un motivo, nunca se borran; si reactiva uno, queda activo.</translation>
  </message>
  <message>
   <source>A survey. A trigger is corrected only where other shots give reciprocal times.</source>
   <translation>Una campaña. Un tiempo cero solo se corrige donde otros disparos dan tiempos recíprocos.</translation>
  </message>
  <message>
   <source>It cannot see a delay that all shots share, the trigger of a shot far off the end, or a long run of picks on the wrong phase. Look at the curves too.</source>
   <translation>No ve un retardo común a todos los disparos, el tiempo cero de un disparo exterior lejano ni una serie larga de picados en la fase equivocada. Mire también las curvas.</translation>
  </message>
  <message>
   <source>Correct triggers</source>
   <translation>Corregir el tiempo cero</translation>
  </message>
  <message>
   <source>Fill in the errors of picks that have none</source>
   <translation>Rellenar el error de los picados que no lo tienen</translation>
  </message>
  <message>
   <source>Checked survey</source>
   <translation>Campaña revisada</translation>
  </message>
  <message>
   <source>Checked shots</source>
   <translation>Disparos revisados</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Informe</translation>
  </message>
  <message>
   <source>Export picks</source>
   <translation>Exportar picados</translation>
  </message>
  <message>
   <source>Writes a survey for pyGIMLi (.sgt), for SeisImager (.vs), or as a table (.csv). Profiles go into a file per line, named after it.</source>
   <translation>Escribe una campaña para pyGIMLi (.sgt), para SeisImager (.vs) o como tabla (.csv). Los perfiles van en un archivo por línea, con su nombre.</translation>
  </message>
  <message>
   <source>A survey. For a two-dimensional inversion in pyGIMLi, choose distances along the line.</source>
   <translation>Una campaña. Para una inversión bidimensional en pyGIMLi, elija distancias a lo largo de la línea.</translation>
  </message>
  <message>
   <source>Only the table keeps every field and every pick. A .vs file has no elevations or errors.</source>
   <translation>Solo la tabla conserva todos los campos y todos los picados. Un archivo .vs no tiene cotas ni errores.</translation>
  </message>
  <message>
   <source>By the file's ending</source>
   <translation>Según la extensión del archivo</translation>
  </message>
  <message>
   <source>Write distances along the line, not map coordinates</source>
   <translation>Escribir distancias a lo largo de la línea, no coordenadas</translation>
  </message>
  <message>
   <source>Format</source>
   <translation>Formato</translation>
  </message>
  <message>
   <source>Add trigger and static corrections</source>
   <translation>Sumar las correcciones de tiempo cero y estáticas</translation>
  </message>
  <message>
   <source>Keep picks that are off in .sgt, marked invalid</source>
   <translation>Conservar en .sgt los picados desactivados, marcados como no válidos</translation>
  </message>
  <message>
   <source>Import picks</source>
   <translation>Importar picados</translation>
  </message>
  <message>
   <source>Reads picks from pyGIMLi, SeisImager, ReflexW, Gremix, PyRefra and rayinvr files, SHOT/TRACE lists, text tables and spreadsheets, and makes the survey layer that every method takes.</source>
   <translation>Lee picados de archivos de pyGIMLi, SeisImager, ReflexW, Gremix, PyRefra y rayinvr, listas SHOT/TRACE, tablas de texto y hojas de cálculo, y crea la capa de campaña que usan todos los métodos.</translation>
  </message>
  <message>
   <source>One or more files. To put a profile on the map, add tables of its stations (distance or name, x, y, elevation), a line drawn in the direction of growing distance, or a few points with their distances.</source>
   <translation>Uno o más archivos. Para situar un perfil en el mapa, añada tablas de sus estaciones (distancia o nombre, x, y, cota), una línea dibujada en el sentido de las distancias crecientes, o unos puntos con sus distancias.</translation>
  </message>
  <message>
   <source>Files of picks</source>
   <translation>Archivos de picados</translation>
  </message>
  <message>
   <source>Stations</source>
   <translation>Estaciones</translation>
  </message>
  <message>
   <source>Distance at the start of the drawn line, m</source>
   <translation>Distancia al inicio de la línea dibujada, m</translation>
  </message>
  <message>
   <source>Line name, which joins all files into one line</source>
   <translation>Nombre de línea, que une todos los archivos en una sola</translation>
  </message>
  <message>
   <source>Columns in order, such as: shot_x, geophone_x, time_ms</source>
   <translation>Columnas en orden, por ejemplo: shot_x, geophone_x, time_ms</translation>
  </message>
  <message>
   <source>Pick first breaks</source>
   <translation>Picar primeras llegadas</translation>
  </message>
  <message>
   <source>Picks the first arrival on every trace of SEG-2, SEG-Y or SU records, with an error each, using neighbouring traces, neighbouring shots and reciprocity. A trace that cannot be picked is set aside.</source>
   <translation>Pica la primera llegada en cada traza de registros SEG-2, SEG-Y o SU, cada una con su error, usando las trazas vecinas, los disparos vecinos y la reciprocidad. Una traza que no se puede picar se descarta.</translation>
  </message>
  <message>
   <source>All the records of a line together. Headers are often wrong: tables of shots (with the field record, the file's stem) and of geophones (with the field channel) overrule their positions.</source>
   <translation>Todos los registros de una línea juntos. Las cabeceras suelen estar mal: las tablas de disparos (con el campo record, el nombre del archivo sin extensión) y de geófonos (con el campo channel) prevalecen sobre sus posiciones.</translation>
  </message>
  <message>
   <source>A faint first swing can be missed for a stronger one behind it. Look at the picks in the Rockhead panel; if all sit on the wrong swing, set the first motion.</source>
   <translation>Una primera oscilación débil puede perderse frente a otra más fuerte que la sigue. Mire los picados en el panel de Rockhead; si todos están en la oscilación equivocada, fije el primer movimiento.</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Automático</translation>
  </message>
  <message>
   <source>Positive</source>
   <translation>Positivo</translation>
  </message>
  <message>
   <source>Negative</source>
   <translation>Negativo</translation>
  </message>
  <message>
   <source>Records</source>
   <translation>Registros</translation>
  </message>
  <message>
   <source>Time of the first sample after the shot, ms</source>
   <translation>Tiempo de la primera muestra tras el disparo, ms</translation>
  </message>
  <message>
   <source>First motion</source>
   <translation>Primer movimiento</translation>
  </message>
  <message>
   <source>Trace: a drawn line, or points</source>
   <translation>Trazado: una línea dibujada, o puntos</translation>
  </message>
  <message>
   <source>DEM, for stations without an elevation</source>
   <translation>MDE, para las estaciones sin cota</translation>
  </message>
  <message>
   <source>Milliseconds</source>
   <translation>Milisegundos</translation>
  </message>
  <message>
   <source>Seconds</source>
   <translation>Segundos</translation>
  </message>
  <message>
   <source>US survey feet</source>
   <translation>Pies topográficos de EE. UU.</translation>
  </message>
  <message>
   <source>Unit of times</source>
   <translation>Unidad de los tiempos</translation>
  </message>
  <message>
   <source>Microseconds</source>
   <translation>Microsegundos</translation>
  </message>
  <message>
   <source>Unit of errors</source>
   <translation>Unidad de los errores</translation>
  </message>
  <message>
   <source>Fractions of the time</source>
   <translation>Fracciones del tiempo</translation>
  </message>
  <message>
   <source>Ignore</source>
   <translation>Ignorar</translation>
  </message>
  <message>
   <source>Unit of distances and local coordinates</source>
   <translation>Unidad de las distancias y coordenadas locales</translation>
  </message>
  <message>
   <source>Unit of elevations and shot depths</source>
   <translation>Unidad de las cotas y profundidades de disparo</translation>
  </message>
  <message>
   <source>Take all elevations from the DEM</source>
   <translation>Tomar todas las cotas del MDE</translation>
  </message>
  <message>
   <source>Distances were taped along the slope</source>
   <translation>Las distancias se midieron con cinta sobre la pendiente</translation>
  </message>
  <message>
   <source>Code page of files that are not Unicode, such as cp1250</source>
   <translation>Página de códigos de los archivos no Unicode, como cp1250</translation>
  </message>
  <message>
   <source>Static corrections</source>
   <translation>Correcciones estáticas</translation>
  </message>
  <message>
   <source>Lifts buried shots to the ground, and can replace the top layer by the one below it and move all stations to a datum. The correction goes into static_ms and replaces any earlier one, so it is never applied twice. Picks that would not arrive first in the corrected ground are set aside.</source>
   <translation>Lleva los disparos enterrados a la superficie, y puede sustituir la capa superior por la siguiente y llevar todas las estaciones a un plano de referencia. La corrección va a static_ms y reemplaza a la anterior, así que nunca se aplica dos veces. Se descartan los picados que no llegarían primero en el terreno corregido.</translation>
  </message>
  <message>
   <source>A survey that shows a refractor. A pick at a geophone beside a shot hole serves as its uphole time.</source>
   <translation>Una campaña que muestre un refractor. Un picado en un geófono junto al pozo de disparo sirve como su tiempo de pozo.</translation>
  </message>
  <message>
   <source>The depth methods allow for elevation and shot depth by themselves, and more exactly: correct only to compare or export curves. Any error in the velocities goes into every time. A datum far from the ground, or steep ground, makes it worse.</source>
   <translation>Los métodos de profundidad ya tienen en cuenta la cota y la profundidad del disparo, y con más exactitud: corrija solo para comparar o exportar curvas. Cualquier error en las velocidades pasa a todos los tiempos. Un plano de referencia lejos del terreno, o un terreno abrupto, lo agrava.</translation>
  </message>
  <message>
   <source>Elevation of the datum, m (none if empty)</source>
   <translation>Cota del plano de referencia, m (vacío: ninguno)</translation>
  </message>
  <message>
   <source>Replace the top layer by layer 2</source>
   <translation>Sustituir la capa superior por la capa 2</translation>
  </message>
  <message>
   <source>Use uphole times</source>
   <translation>Usar tiempos de pozo</translation>
  </message>
  <message>
   <source>Only remove earlier corrections</source>
   <translation>Solo quitar las correcciones anteriores</translation>
  </message>
  <message>
   <source>Corrections by station</source>
   <translation>Correcciones por estación</translation>
  </message>
  <message>
   <source>Line {line}</source>
   <translation>Línea {line}</translation>
  </message>
  <message>
   <source>Nothing else was found.</source>
   <translation>No se encontró nada más.</translation>
  </message>
  <message>
   <source>Set aside</source>
   <translation>Descartados</translation>
  </message>
  <message>
   <source>Pick error, ms</source>
   <translation>Error de picado, ms</translation>
  </message>
  <message>
   <source>Reciprocal pairs</source>
   <translation>Pares recíprocos</translation>
  </message>
  <message>
   <source>Reciprocal difference, ms</source>
   <translation>Diferencia recíproca, ms</translation>
  </message>
  <message>
   <source>Line</source>
   <translation>Línea</translation>
  </message>
  <message>
   <source>Correction, ms</source>
   <translation>Corrección, ms</translation>
  </message>
  <message>
   <source>Shots to look at</source>
   <translation>Disparos que revisar</translation>
  </message>
  <message>
   <source>Shot</source>
   <translation>Disparo</translation>
  </message>
  <message>
   <source>Reason</source>
   <translation>Motivo</translation>
  </message>
  <message>
   <source>Geophone</source>
   <translation>Geófono</translation>
  </message>
  <message>
   <source>Time, ms</source>
   <translation>Tiempo, ms</translation>
  </message>
  <message>
   <source>{names} and {count} more</source>
   <translation>{names} y {count} más</translation>
  </message>
  <message>
   <source>Offset ({unit})</source>
   <translation>Distancia al disparo ({unit})</translation>
  </message>
  <message>
   <source>Refractor {number}</source>
   <translation>Refractor {number}</translation>
  </message>
  <message>
   <source>Ground</source>
   <translation>Terreno</translation>
  </message>
  <message>
   <source>Azimuth (°)</source>
   <translation>Acimut (°)</translation>
  </message>
  <message>
   <source>Lead (ms)</source>
   <translation>Adelanto (ms)</translation>
  </message>
  <message>
   <source>Layer {layer}</source>
   <translation>Capa {layer}</translation>
  </message>
  <message>
   <source>Fold</source>
   <translation>Cobertura</translation>
  </message>
  <message>
   <source>Direct wave</source>
   <translation>Onda directa</translation>
  </message>
  <message>
   <source>Head wave, layer {layer}</source>
   <translation>Onda refractada, capa {layer}</translation>
  </message>
  <message>
   <source>Reflection, base of layer {layer}</source>
   <translation>Reflexión, base de la capa {layer}</translation>
  </message>
  <message>
   <source>Amplitude (dB)</source>
   <translation>Amplitud (dB)</translation>
  </message>
  <message>
   <source>simulated</source>
   <translation>simulado</translation>
  </message>
  <message>
   <source>Velocity analysis</source>
   <translation>Análisis de velocidad</translation>
  </message>
  <message>
   <source>Time-depths</source>
   <translation>Tiempos-profundidad</translation>
  </message>
  <message>
   <source>From the layers</source>
   <translation>Según las capas</translation>
  </message>
  <message>
   <source>Used</source>
   <translation>Usado</translation>
  </message>
  <message>
   <source>Roughness (ms)</source>
   <translation>Rugosidad (ms)</translation>
  </message>
  <message>
   <source>Optimum XY</source>
   <translation>XY óptima</translation>
  </message>
  <message>
   <source>The picks do not fix XY</source>
   <translation>Los picados no determinan XY</translation>
  </message>
  <message>
   <source>{quantity} (ms), each raised by {step:.2g}</source>
   <translation>{quantity} (ms), cada curva desplazada {step:.2g}</translation>
  </message>
  <message>
   <source>Forward</source>
   <translation>Directo</translation>
  </message>
  <message>
   <source>Reverse</source>
   <translation>Inverso</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>Modelo</translation>
  </message>
  <message>
   <source>Reflector {number}</source>
   <translation>Reflector {number}</translation>
  </message>
  <message>
   <source>With a slow layer</source>
   <translation>Con una capa lenta</translation>
  </message>
  <message>
   <source>With a hidden layer</source>
   <translation>Con una capa oculta</translation>
  </message>
  <message>
   <source>As interpreted</source>
   <translation>Según la interpretación</translation>
  </message>
  <message>
   <source>Tied to boreholes</source>
   <translation>Amarrado a sondeos</translation>
  </message>
  <message>
   <source>Borehole</source>
   <translation>Sondeo</translation>
  </message>
  <message>
   <source>These lines have results but are not in the survey, and are left out: {lines}.</source>
   <translation>Estas líneas tienen resultados pero no están en la campaña, y se omiten: {lines}.</translation>
  </message>
  <message>
   <source>The results for line {line} do not lie on it. Choose the survey that they were made from.</source>
   <translation>Los resultados de la línea {line} no están sobre ella. Elija la campaña de la que proceden.</translation>
  </message>
  <message>
   <source>Line {line} has depths from several methods ({methods}). Filter the points to one of them.</source>
   <translation>La línea {line} tiene profundidades de varios métodos ({methods}). Filtre los puntos a uno de ellos.</translation>
  </message>
  <message>
   <source>No depths for this line</source>
   <translation>Sin profundidades en esta línea</translation>
  </message>
  <message>
   <source>± {count} standard errors</source>
   <translation>± {count} errores estándar</translation>
  </message>
  <message>
   <source>Refractor</source>
   <translation>Refractor</translation>
  </message>
  <message>
   <source>Vertical exaggeration {factor:g}×</source>
   <translation>Exageración vertical {factor:g}×</translation>
  </message>
  <message>
   <source>Depth on a crossing line</source>
   <translation>Profundidad en línea transversal</translation>
  </message>
  <message>
   <source>{name} ({distance} {unit} off)</source>
   <translation>{name} (a {distance} {unit})</translation>
  </message>
  <message>
   <source>Tomogram (blank where no ray passes)</source>
   <translation>Tomograma (en blanco donde no pasan rayos)</translation>
  </message>
  <message>
   <source>First arrivals ({count} of {total} shots)</source>
   <translation>Primeras llegadas ({count} de {total} disparos)</translation>
  </message>
  <message>
   <source>First arrivals</source>
   <translation>Primeras llegadas</translation>
  </message>
  <message>
   <source>Depth section</source>
   <translation>Sección en profundidad</translation>
  </message>
  <message>
   <source>These sections are drawn with less exaggeration, to fit the page: {lines}.</source>
   <translation>Estas secciones se dibujan con menos exageración para que quepan en la página: {lines}.</translation>
  </message>
  <message>
   <source>Picks, layer {layer}</source>
   <translation>Picados, capa {layer}</translation>
  </message>
  <message>
   <source>Shot beyond the edge</source>
   <translation>Disparo fuera del borde</translation>
  </message>
  <message>
   <source>No tomogram for this line</source>
   <translation>Sin tomograma en esta línea</translation>
  </message>
  <message>
   <source>Distance along the line ({unit})</source>
   <translation>Distancia a lo largo de la línea ({unit})</translation>
  </message>
  <message>
   <source>Elevation ({unit})</source>
   <translation>Cota ({unit})</translation>
  </message>
  <message>
   <source>Depth ({unit})</source>
   <translation>Profundidad ({unit})</translation>
  </message>
  <message>
   <source>Velocity ({unit})</source>
   <translation>Velocidad ({unit})</translation>
  </message>
  <message>
   <source>Time (ms)</source>
   <translation>Tiempo (ms)</translation>
  </message>
  <message>
   <source>Alone</source>
   <translation>Solo</translation>
  </message>
  <message>
   <source>Show only this shot's curve</source>
   <translation>Mostrar solo la curva de este disparo</translation>
  </message>
  <message>
   <source>Layers</source>
   <translation>Capas</translation>
  </message>
  <message>
   <source>Selected picks</source>
   <translation>Picados seleccionados</translation>
  </message>
  <message>
   <source>Set them aside</source>
   <translation>Descartar</translation>
  </message>
  <message>
   <source>Use</source>
   <translation>Usar</translation>
  </message>
  <message>
   <source>Move a pick</source>
   <translation>Mover un picado</translation>
  </message>
  <message>
   <source>Restore the time</source>
   <translation>Restaurar el tiempo</translation>
  </message>
  <message>
   <source>The layer lacks the fields {fields}. Run Check survey, and edit its output.</source>
   <translation>A la capa le faltan los campos {fields}. Ejecute Revisar la campaña y edite su salida.</translation>
  </message>
  <message>
   <source>The layer cannot be edited. Save it as a GeoPackage, and edit that.</source>
   <translation>La capa no se puede editar. Guárdela como GeoPackage y edite esa.</translation>
  </message>
  <message>
   <source>Let the method choose the layer</source>
   <translation>Dejar que el método elija la capa</translation>
  </message>
  <message>
   <source>Leave out of every method</source>
   <translation>Excluir de todos los métodos</translation>
  </message>
  <message>
   <source>Use again, whatever a check found</source>
   <translation>Volver a usar, diga lo que diga la revisión</translation>
  </message>
  <message>
   <source>Return to the original pick</source>
   <translation>Volver al picado original</translation>
  </message>
  <message>
   <source>Undo</source>
   <translation>Deshacer</translation>
  </message>
  <message>
   <source>Redo</source>
   <translation>Rehacer</translation>
  </message>
  <message>
   <source>Find the records…</source>
   <translation>Buscar los registros…</translation>
  </message>
  <message>
   <source>Gain</source>
   <translation>Ganancia</translation>
  </message>
  <message>
   <source>Low cut</source>
   <translation>Corte bajo</translation>
  </message>
  <message>
   <source>High cut</source>
   <translation>Corte alto</translation>
  </message>
  <message>
   <source>Click a trace to move its pick; right-click to restore it.</source>
   <translation>Haga clic en una traza para mover su picado; clic derecho para restaurarlo.</translation>
  </message>
  <message>
   <source>The record {record} was not found. Choose its folder.</source>
   <translation>No se encontró el registro {record}. Elija su carpeta.</translation>
  </message>
  <message>
   <source>Off</source>
   <translation>No</translation>
  </message>
  <message>
   <source>Channel</source>
   <translation>Canal</translation>
  </message>
  <message>
   <source>from tables of shots, geophones and picks</source>
   <translation>a partir de tablas de disparos, geófonos y picados</translation>
  </message>
  <message>
   <source>from another program's file</source>
   <translation>del archivo de otro programa</translation>
  </message>
  <message>
   <source>from the seismograph's records</source>
   <translation>en los registros del sismógrafo</translation>
  </message>
  <message>
   <source>This project has no survey layer yet. Make one first:</source>
   <translation>Este proyecto aún no tiene una capa de campaña. Cree una primero:</translation>
  </message>
  <message>
   <source>Interpreting… Drag over picks to select them, then press 1, 2, 3 or X.</source>
   <translation>Interpretando… Arrastre sobre los picados para seleccionarlos y pulse 1, 2, 3 o X.</translation>
  </message>
  <message>
   <source>Refractors are changes in velocity, and need not be the boundaries of materials: the water table is often one. Between the lines the map is interpolated. Standard errors do not include hidden or slow layers. Confirm critical depths by drilling.</source>
   <translation>Los refractores son cambios de velocidad y no tienen por qué ser límites entre materiales: a menudo uno es el nivel freático. Entre las líneas, el mapa está interpolado. Los errores estándar no incluyen capas ocultas ni lentas. Confirme las profundidades críticas con sondeos.</translation>
  </message>
  <message>
   <source>Gradient: soil that grows only slightly faster with depth passes for uniform soil. The refractor below it would lie deeper than shown, by about 8% if the soil gains a fifth in velocity from top to base.</source>
   <translation>Gradiente: un suelo cuya velocidad crece solo un poco con la profundidad pasa por uniforme. El refractor estaría más abajo de lo indicado, en torno a un 8% si la velocidad del suelo aumenta un quinto de techo a base.</translation>
  </message>
  <message>
   <source>Limits of this survey</source>
   <translation>Limitaciones de este estudio</translation>
  </message>
  <message>
   <source>Hidden layer: one that is too thin to arrive first could put the deepest refractor up to {hidden} {unit} deeper than shown.</source>
   <translation>Capa oculta: una demasiado delgada para llegar primero podría situar el refractor más profundo hasta {hidden} {unit} más abajo de lo indicado.</translation>
  </message>
  <message>
   <source>Slow layer: one that is {slower:.0f}% slower than the ground around it sends no first arrival. The deepest refractor would be shown too deep by {slow}% of that layer's thickness.</source>
   <translation>Capa lenta: una que sea un {slower:.0f}% más lenta que el terreno que la rodea no da primera llegada. El refractor más profundo se mostraría demasiado hondo en un {slow}% del espesor de esa capa.</translation>
  </message>
  <message>
   <source>Depth reached: the longest offsets are {offsets} {unit}. A further layer, {faster:.0f}% faster than the deepest, would go unseen below {reached} {unit}.</source>
   <translation>Profundidad alcanzada: las mayores distancias al disparo son de {offsets} {unit}. Otra capa, un {faster:.0f}% más rápida que la más profunda, no se vería por debajo de {reached} {unit}.</translation>
  </message>
  <message>
   <source>The top layer's velocity, {velocity} {unit}, was given and not measured on these lines: {lines}.</source>
   <translation>La velocidad de la capa superior, {velocity} {unit}, se indicó y no se midió en estas líneas: {lines}.</translation>
  </message>
  <message>
   <source>Too few direct arrivals measure the top layer on these lines: {lines}. Its velocity, {velocity} {unit}, is an estimate, and depths change with it.</source>
   <translation>Hay muy pocas llegadas directas para medir la capa superior en estas líneas: {lines}. Su velocidad, {velocity} {unit}, es una estimación, y las profundidades cambian con ella.</translation>
  </message>
  <message>
   <source>Depths on these lines were tied to boreholes: {lines}.</source>
   <translation>Las profundidades de estas líneas se amarraron a sondeos: {lines}.</translation>
  </message>
  <message>
   <source>all</source>
   <translation>todas</translation>
  </message>
  <message>
   <source>No depths were found on these lines: {lines}.</source>
   <translation>No se hallaron profundidades en estas líneas: {lines}.</translation>
  </message>
  <message>
   <source>The misfit is over {percent:.0f}% of the usual time on these lines, and their depths less sure: {lines}.</source>
   <translation>El desajuste supera el {percent:.0f}% del tiempo habitual en estas líneas, y sus profundidades son menos seguras: {lines}.</translation>
  </message>
  <message>
   <source>Borehole, with drilled depth</source>
   <translation>Sondeo, con profundidad perforada</translation>
  </message>
  <message>
   <source>Shot ({count} more lie off the map)</source>
   <translation>Disparo ({count} más fuera del mapa)</translation>
  </message>
  <message>
   <source>Line, in the direction of its section</source>
   <translation>Línea, en el sentido de su sección</translation>
  </message>
  <message>
   <source>Contour, every {interval:g} {unit}</source>
   <translation>Isolínea, cada {interval:g} {unit}</translation>
  </message>
  <message>
   <source>Coordinates</source>
   <translation>Coordenadas</translation>
  </message>
  <message>
   <source>At 1:{scale:.0f} the site does not fit the page. Leave the scale empty, or choose larger paper.</source>
   <translation>A 1:{scale:.0f} el sitio no cabe en la página. Deje vacía la escala o elija un papel mayor.</translation>
  </message>
  <message>
   <source>N</source>
   <translation>N</translation>
  </message>
  <message>
   <source>Site map</source>
   <translation>Mapa del sitio</translation>
  </message>
  <message>
   <source>Summary</source>
   <translation>Resumen</translation>
  </message>
  <message>
   <source>Lines: {lines} ({length:,.0f} {unit}). Shots: {shots}. Geophones: {geophones}. Picks: {picks:,}.</source>
   <translation>Líneas: {lines} ({length:.0f} {unit}). Disparos: {shots}. Geófonos: {geophones}. Picados: {picks}.</translation>
  </message>
  <message>
   <source>Refractor 1 is the base of the top layer. Depths are vertical, below the ground.</source>
   <translation>El refractor 1 es la base de la capa superior. Las profundidades son verticales, bajo el terreno.</translation>
  </message>
  <message>
   <source>Median</source>
   <translation>Mediana</translation>
  </message>
  <message>
   <source>Standard error</source>
   <translation>Error estándar</translation>
  </message>
  <message>
   <source>Velocity above</source>
   <translation>Velocidad encima</translation>
  </message>
  <message>
   <source>Velocity below</source>
   <translation>Velocidad debajo</translation>
  </message>
  <message>
   <source>Refractors</source>
   <translation>Refractores</translation>
  </message>
  <message>
   <source>Picks used</source>
   <translation>Picados usados</translation>
  </message>
  <message>
   <source>RMS misfit</source>
   <translation>Desajuste RMS</translation>
  </message>
  <message>
   <source>Deepest refractor</source>
   <translation>Refractor más profundo</translation>
  </message>
  <message>
   <source>The RMS misfit of the whole survey is {misfit:.2f} ms.</source>
   <translation>El desajuste RMS de toda la campaña es de {misfit:.2f} ms.</translation>
  </message>
  <message>
   <source>Mis-ties</source>
   <translation>Errores de cruce</translation>
  </message>
  <message>
   <source>No two lines cross on a refractor, so none checks another's depths.</source>
   <translation>No hay dos líneas que se crucen sobre un refractor, así que ninguna comprueba las profundidades de otra.</translation>
  </message>
  <message>
   <source>Mis-tie</source>
   <translation>Error de cruce</translation>
  </message>
  <message>
   <source>Where lines cross, their depths differ by {rms:.2f} {unit} (RMS of {count}), and by {most:.2f} at most.</source>
   <translation>Donde se cruzan las líneas, sus profundidades difieren en {rms:.2f} {unit} (RMS de {count}), y en {most:.2f} como máximo.</translation>
  </message>
  <message>
   <source>These are the depths before the lines were tied; the sections show them after.</source>
   <translation>Son las profundidades antes de amarrar las líneas; las secciones las muestran después.</translation>
  </message>
  <message>
   <source>The {count} largest are listed.</source>
   <translation>Se listan los {count} mayores.</translation>
  </message>
  <message>
   <source>True dip / direction</source>
   <translation>Buzamiento real / dirección</translation>
  </message>
  <message>
   <source>Nearest line</source>
   <translation>Línea más cercana</translation>
  </message>
  <message>
   <source>Distance</source>
   <translation>Distancia</translation>
  </message>
  <message>
   <source>Drilled</source>
   <translation>Perforada</translation>
  </message>
  <message>
   <source>On that line</source>
   <translation>En esa línea</translation>
  </message>
  <message>
   <source>On the map</source>
   <translation>En el mapa</translation>
  </message>
  <message>
   <source>Depths on the lines are those before any tie. A map that was tied to a borehole agrees with it by design.</source>
   <translation>Las profundidades en las líneas son las anteriores a todo amarre. Un mapa amarrado a un sondeo coincide con él por construcción.</translation>
  </message>
  <message>
   <source>{page} of {pages}</source>
   <translation>{page} de {pages}</translation>
  </message>
  <message>
   <source>Project</source>
   <translation>Proyecto</translation>
  </message>
  <message>
   <source>Sheet</source>
   <translation>Hoja</translation>
  </message>
  <message>
   <source>Date</source>
   <translation>Fecha</translation>
  </message>
  <message>
   <source>Page</source>
   <translation>Página</translation>
  </message>
  <message>
   <source>By the user</source>
   <translation>Por el usuario</translation>
  </message>
  <message>
   <source>Picks set aside: {count:,} of {total:,}.</source>
   <translation>Picados descartados: {count} de {total}.</translation>
  </message>
  <message>
   <source>Picks from shots beside their line, left out of the sheets and the misfit: {count:,}.</source>
   <translation>Picados de disparos laterales, omitidos en las hojas y en el desajuste: {count}.</translation>
  </message>
  <message>
   <source>Correction</source>
   <translation>Corrección</translation>
  </message>
  <message>
   <source>Size</source>
   <translation>Magnitud</translation>
  </message>
  <message>
   <source>Picks set aside and corrections</source>
   <translation>Picados descartados y correcciones</translation>
  </message>
  <message>
   <source>No time was corrected.</source>
   <translation>No se corrigió ningún tiempo.</translation>
  </message>
  <message>
   <source>Trigger time</source>
   <translation>Tiempo cero</translation>
  </message>
  <message>
   <source>Static correction</source>
   <translation>Corrección estática</translation>
  </message>
  <message>
   <source>Datum</source>
   <translation>Plano de referencia</translation>
  </message>
  <message>
   <source>Buried shots</source>
   <translation>Disparos enterrados</translation>
  </message>
  <message>
   <source>Moved by the user</source>
   <translation>Movidos por el usuario</translation>
  </message>
  <message>
   <source>Layer chosen by the user</source>
   <translation>Capa elegida por el usuario</translation>
  </message>
  <message>
   <source>{count} shots</source>
   <translation>{count} disparos</translation>
  </message>
  <message>
   <source>Defaults</source>
   <translation>Predeterminados</translation>
  </message>
  <message>
   <source>Report made with Rockhead {version}, from the first arrivals of refracted waves.</source>
   <translation>Informe elaborado con Rockhead {version}, a partir de las primeras llegadas de ondas refractadas.</translation>
  </message>
  <message>
   <source>Method and settings</source>
   <translation>Método y ajustes</translation>
  </message>
  <message>
   <source>Settings</source>
   <translation>Ajustes</translation>
  </message>
  <message>
   <source>Step</source>
   <translation>Escalón</translation>
  </message>
  <message>
   <source>Contact</source>
   <translation>Contacto</translation>
  </message>
  <message>
   <source>Slow zone</source>
   <translation>Zona lenta</translation>
  </message>
  <message>
   <source>Fast body</source>
   <translation>Cuerpo rápido</translation>
  </message>
  <message>
   <source>Slow body</source>
   <translation>Cuerpo lento</translation>
  </message>
  <message>
   <source>Agrees</source>
   <translation>Coincide</translation>
  </message>
  <message>
   <source>Differs</source>
   <translation>Difiere</translation>
  </message>
  <message>
   <source>Shot to geophone</source>
   <translation>Del disparo al geófono</translation>
  </message>
  <message>
   <source>Strike and dip</source>
   <translation>Rumbo y buzamiento</translation>
  </message>
  <message>
   <source>Level within its error</source>
   <translation>Horizontal dentro de su error</translation>
  </message>
  <message>
   <source>Elevation</source>
   <translation>Cota</translation>
  </message>
  <message>
   <source>Contour</source>
   <translation>Isolínea</translation>
  </message>
  <message>
   <source>Index contour</source>
   <translation>Isolínea maestra</translation>
  </message>
  <message>
   <source>Marginal</source>
   <translation>Marginal</translation>
  </message>
  <message>
   <source>Unrippable</source>
   <translation>No ripable</translation>
  </message>
  <message>
   <source>Below the refractor</source>
   <translation>Bajo el refractor</translation>
  </message>
  <message>
   <source>Rippable</source>
   <translation>Ripable</translation>
  </message>
  <message>
   <source>No unrippable ground seen</source>
   <translation>No se vio terreno no ripable</translation>
  </message>
  <message>
   <source>{percent}% of the area has data</source>
   <translation>El {percent}% del área tiene datos</translation>
  </message>
  <message>
   <source>The positions are in degrees; results are in {crs}.</source>
   <translation>Las posiciones están en grados; los resultados están en {crs}.</translation>
  </message>
  <message>
   <source>The raster {file} could not be written. Check that the disk has room, or save it as .tif.</source>
   <translation>No se pudo escribir el ráster {file}. Compruebe que haya espacio en el disco, o guárdelo como .tif.</translation>
  </message>
  <message>
   <source>The layer {layer} is empty. Choose another, or check its filter and its selection.</source>
   <translation>La capa {layer} está vacía. Elija otra, o compruebe su filtro y su selección.</translation>
  </message>
  <message>
   <source>The layer {layer} needs {kind} geometry. Choose the layer that the help asks for.</source>
   <translation>La capa {layer} necesita geometría {kind}. Elija la capa que pide la ayuda.</translation>
  </message>
  <message>
   <source>The layer {layer} has lost its elevations. Save it again with the Z dimension included.</source>
   <translation>La capa {layer} ha perdido sus cotas. Guárdela de nuevo incluyendo la dimensión Z.</translation>
  </message>
  <message>
   <source>The layer {layer} has {count:,} features, and the limit is {limit:,}. Select or filter a part.</source>
   <translation>La capa {layer} tiene {count} objetos, y el límite es {limit}. Seleccione o filtre una parte.</translation>
  </message>
  <message>
   <source>Feature {id} of the layer {layer} has no geometry. Delete it or filter it out.</source>
   <translation>El objeto {id} de la capa {layer} no tiene geometría. Bórrelo o fíltrelo.</translation>
  </message>
  <message>
   <source>rows</source>
   <translation>filas</translation>
  </message>
  <message>
   <source>Feature {id} of the layer {layer} is in pieces. Join them into one line.</source>
   <translation>El objeto {id} de la capa {layer} está en trozos. Únalos en una sola línea.</translation>
  </message>
  <message>
   <source>The features could not be stored. Check that the disk has room. {detail}</source>
   <translation>No se pudieron guardar los objetos. Compruebe que haya espacio en el disco. {detail}</translation>
  </message>
  <message>
   <source>End the file's name with .sgt, .vs or .csv, or choose the format.</source>
   <translation>Termine el nombre del archivo en .sgt, .vs o .csv, o elija el formato.</translation>
  </message>
  <message>
   <source>The coordinates of this CRS are not true metres. For another program, export profiles.</source>
   <translation>Las coordenadas de este SRC no son metros reales. Para otro programa, exporte perfiles.</translation>
  </message>
  <message>
   <source>The survey has no picks. Check the layer's filter and selection.</source>
   <translation>La campaña no tiene picados. Compruebe el filtro y la selección de la capa.</translation>
  </message>
  <message>
   <source>{count} picks were written to {files}.</source>
   <translation>Se escribieron {count} picados en {files}.</translation>
  </message>
  <message>
   <source>{count} picks were left out: they have no time, are turned off, or lie broadside to their line.</source>
   <translation>Se omitieron {count} picados: no tienen tiempo, están desactivados o son laterales a su línea.</translation>
  </message>
  <message>
   <source>The times include their trigger and static corrections.</source>
   <translation>Los tiempos incluyen sus correcciones de tiempo cero y estáticas.</translation>
  </message>
  <message>
   <source>A .vs file holds no elevations or shot depths. Enter them in SeisImager.</source>
   <translation>Un archivo .vs no contiene cotas ni profundidades de disparo. Introdúzcalas en SeisImager.</translation>
  </message>
  <message>
   <source>files</source>
   <translation>archivos</translation>
  </message>
  <message>
   <source>The input</source>
   <translation>La entrada</translation>
  </message>
  <message>
   <source>No file was given. Choose one or more files of picks.</source>
   <translation>No se indicó ningún archivo. Elija uno o más archivos de picados.</translation>
  </message>
  <message>
   <source>picks</source>
   <translation>picados</translation>
  </message>
  <message>
   <source>Lines found from the positions: {lines}. To group them otherwise, add a line column.</source>
   <translation>Líneas deducidas de las posiciones: {lines}. Para agruparlas de otro modo, añada una columna line.</translation>
  </message>
  <message>
   <source>{count} picks repeat a pair of shot and geophone. All were kept.</source>
   <translation>{count} picados repiten un par de disparo y geófono. Se conservaron todos.</translation>
  </message>
  <message>
   <source>{file}: {count} picks ({form}).</source>
   <translation>{file}: {count} picados ({form}).</translation>
  </message>
  <message>
   <source>The picks already have map positions, so nothing was placed or reduced for slope.</source>
   <translation>Los picados ya tienen posición en el mapa, así que no se situó nada ni se redujo por pendiente.</translation>
  </message>
  <message>
   <source>The profile has no map position and lies along the x axis. To place it, give stations or a trace.</source>
   <translation>El perfil no tiene posición en el mapa y está sobre el eje x. Para situarlo, indique estaciones o un trazado.</translation>
  </message>
  <message>
   <source>The coordinates look like degrees. Choose their CRS, such as EPSG:4326.</source>
   <translation>Las coordenadas parecen grados. Elija su SRC, como EPSG:4326.</translation>
  </message>
  <message>
   <source>it starts with neither SHOT nor TRACE. Correct it.</source>
   <translation>no empieza por SHOT ni por TRACE. Corríjala.</translation>
  </message>
  <message>
   <source>{file}: {count} later arrivals were skipped; the earliest at each geophone was kept.</source>
   <translation>{file}: se omitieron {count} llegadas posteriores; se conservó la primera de cada geófono.</translation>
  </message>
  <message>
   <source>the counts of shots and picks do not match the rows. The file is cut short, or a count is wrong.</source>
   <translation>los recuentos de disparos y picados no coinciden con las filas. El archivo está truncado, o un recuento es erróneo.</translation>
  </message>
  <message>
   <source>Nothing places line {lines} on the map. Give its stations or its trace the line's name, in a line column or in the file's name, or import it on its own.</source>
   <translation>Nada sitúa la línea {lines} en el mapa. Dé a sus estaciones o a su trazado el nombre de la línea, en una columna line o en el nombre del archivo, o impórtela por separado.</translation>
  </message>
  <message>
   <source>Placed along {file}, which starts at distance {start:g} m.</source>
   <translation>Situada a lo largo de {file}, que empieza en la distancia {start:g} m.</translation>
  </message>
  <message>
   <source>The geophones run {length:.1f} m past the drawn line. Check its length, its start and the units.</source>
   <translation>Los geófonos rebasan en {length:.1f} m la línea dibujada. Compruebe su longitud, su inicio y las unidades.</translation>
  </message>
  <message>
   <source>Placed by the distances in {file}.</source>
   <translation>Situada según las distancias de {file}.</translation>
  </message>
  <message>
   <source>Placed by {file}, whose stations were taken as the geophones in order.</source>
   <translation>Situada según {file}, cuyas estaciones se tomaron como los geófonos en orden.</translation>
  </message>
  <message>
   <source>{file} names fewer than two stations of the picks. Correct the names, or add a distance column.</source>
   <translation>{file} nombra menos de dos estaciones de los picados. Corrija los nombres, o añada una columna distance.</translation>
  </message>
  <message>
   <source>Placed by the station names in {file}.</source>
   <translation>Situada según los nombres de estación de {file}.</translation>
  </message>
  <message>
   <source>{file}, row {row}: station {name} has no position of the kind that the others have. Give all stations x and y, or all a distance.</source>
   <translation>{file}, fila {row}: la estación {name} no tiene una posición del mismo tipo que las demás. Dé a todas las estaciones x e y, o a todas una distancia.</translation>
  </message>
  <message>
   <source>{file}, row {row}: several lines of {table} have a station {name}. Add a line column to the picks.</source>
   <translation>{file}, fila {row}: varias líneas de {table} tienen una estación {name}. Añada una columna line a los picados.</translation>
  </message>
  <message>
   <source>{file}, row {row}: {table} has no position for the unknown station {names}. Add it, or correct the name or the line. Picks left out for this: {count}.</source>
   <translation>{file}, fila {row}: {table} no tiene posición para la estación desconocida {names}. Añádala, o corrija el nombre o la línea. Picados omitidos por ello: {count}.</translation>
  </message>
  <message>
   <source>{file} names its stations but gives no positions. Give their tables as Stations.</source>
   <translation>{file} nombra sus estaciones pero no da posiciones. Indique sus tablas en Estaciones.</translation>
  </message>
  <message>
   <source>{file}: shots and geophones were read as distances along the line. If they are station numbers, give their tables as Stations.</source>
   <translation>{file}: los disparos y geófonos se leyeron como distancias a lo largo de la línea. Si son números de estación, indique sus tablas en Estaciones.</translation>
  </message>
  <message>
   <source>{files} hold one shot each, and were taken as one line. If they are not, import them apart.</source>
   <translation>{files} contienen un disparo cada uno, y se tomaron como una sola línea. Si no lo son, impórtelos por separado.</translation>
  </message>
  <message>
   <source>{file}: {count} rows have no time and were skipped.</source>
   <translation>{file}: {count} filas no tienen tiempo y se omitieron.</translation>
  </message>
  <message>
   <source>table</source>
   <translation>tabla</translation>
  </message>
  <message>
   <source>The columns "{columns}" do not fit {file}. Name each in order, as in: shot_x, geophone_x, -, time_ms.</source>
   <translation>Las columnas "{columns}" no encajan con {file}. Nombre cada una en orden, como en: shot_x, geophone_x, -, time_ms.</translation>
  </message>
  <message>
   <source>heading</source>
   <translation>encabezado</translation>
  </message>
  <message>
   <source>the time "{value}" is no number. Correct it. Picks set aside for this: {count}.</source>
   <translation>el tiempo "{value}" no es un número. Corríjalo. Picados descartados por ello: {count}.</translation>
  </message>
  <message>
   <source>more rows follow the {count} that are declared. Correct the count.</source>
   <translation>siguen más filas que las {count} declaradas. Corrija el recuento.</translation>
  </message>
  <message>
   <source>{file} counts its stations from 0, not 1. Check them.</source>
   <translation>{file} numera sus estaciones desde 0, no desde 1. Compruébelas.</translation>
  </message>
  <message>
   <source>the pick names a station that is not among the {count} listed. {total} such picks were left out.</source>
   <translation>el picado nombra una estación que no está entre las {count} listadas. Se omitieron {total} picados así.</translation>
  </message>
  <message>
   <source>the count of picks is due here. Check that the first count matches the list of positions.</source>
   <translation>aquí debe ir el número de picados. Compruebe que el primer recuento coincide con la lista de posiciones.</translation>
  </message>
  <message>
   <source>{count:.0f} rows are declared, but {found} follow. The file is cut short, or the count is wrong.</source>
   <translation>se declaran {count:.0f} filas, pero siguen {found}. El archivo está truncado, o el recuento es erróneo.</translation>
  </message>
  <message>
   <source>{file}: the third coordinate is 0 throughout, so the second was taken as the elevation.</source>
   <translation>{file}: la tercera coordenada es siempre 0, así que la segunda se tomó como la cota.</translation>
  </message>
  <message>
   <source>{file}: lengths are in units of {unit:g} m.</source>
   <translation>{file}: las longitudes están en unidades de {unit:g} m.</translation>
  </message>
  <message>
   <source>{file}: the unit of time is unclear. Choose it under Advanced.</source>
   <translation>{file}: la unidad de tiempo no está clara. Elíjala en Parámetros avanzados.</translation>
  </message>
  <message>
   <source>{file}: times in {unit} give an impossible {velocity:.3g} m/s. Check the units and the CRS.</source>
   <translation>{file}: los tiempos en {unit} dan una velocidad imposible de {velocity:.3g} m/s. Compruebe las unidades y el SRC.</translation>
  </message>
  <message>
   <source>{file}: the times should be in {stated}, but only {unit} gives a possible velocity ({velocity:.0f} m/s), so they were read as {unit}. If that is wrong, choose seconds or milliseconds under Advanced.</source>
   <translation>{file}: los tiempos deberían estar en {stated}, pero solo {unit} da una velocidad posible ({velocity:.0f} m/s), así que se leyeron como {unit}. Si no es así, elija segundos o milisegundos en Parámetros avanzados.</translation>
  </message>
  <message>
   <source>{file}: times are in {unit}.</source>
   <translation>{file}: los tiempos están en {unit}.</translation>
  </message>
  <message>
   <source>{file}: errors were read as {unit}; the median is {error:.2g} ms.</source>
   <translation>{file}: los errores se leyeron como {unit}; la mediana es {error:.2g} ms.</translation>
  </message>
  <message>
   <source>fractions of the time</source>
   <translation>fracciones del tiempo</translation>
  </message>
  <message>
   <source>{file} is cut off or damaged at trace {trace}. Copy it from the instrument again.</source>
   <translation>{file} está truncado o dañado en la traza {trace}. Cópielo de nuevo del instrumento.</translation>
  </message>
  <message>
   <source>{file} has a record of more than {traces:,} traces or {samples:,} samples. Split or shorten it.</source>
   <translation>{file} tiene un registro de más de {traces} trazas o {samples} muestras. Divídalo o acórtelo.</translation>
  </message>
  <message>
   <source>{file} has no sample interval, or more than one. Export it again with a single interval.</source>
   <translation>{file} no tiene intervalo de muestreo, o tiene más de uno. Expórtelo de nuevo con un único intervalo.</translation>
  </message>
  <message>
   <source>The records hold more than {samples:,} samples. Pick a few lines at a time.</source>
   <translation>Los registros contienen más de {samples} muestras. Pique pocas líneas cada vez.</translation>
  </message>
  <message>
   <source>No file was given. Choose one or more records.</source>
   <translation>No se indicó ningún archivo. Elija uno o más registros.</translation>
  </message>
  <message>
   <source>Record {record} has no positions. Give tables of shots (by record) and geophones (by channel).</source>
   <translation>El registro {record} no tiene posiciones. Indique tablas de disparos (por record) y de geófonos (por channel).</translation>
  </message>
  <message>
   <source>These channels have no position, and are left out: {channels}.</source>
   <translation>Estos canales no tienen posición y se omiten: {channels}.</translation>
  </message>
  <message>
   <source>{file} does not list the record {record} exactly once. Its field record takes the file's stem.</source>
   <translation>{file} no contiene el registro {record} exactamente una vez. Su campo record lleva el nombre del archivo sin extensión.</translation>
  </message>
  <message>
   <source>Record {record} mixes distances along a line with map coordinates. Give both shots and geophones.</source>
   <translation>El registro {record} mezcla distancias a lo largo de una línea con coordenadas. Indique tanto disparos como geófonos.</translation>
  </message>
  <message>
   <source>Positions come from the headers, and give offsets of up to {offset:.1f} m. Tables overrule them.</source>
   <translation>Las posiciones proceden de las cabeceras y dan distancias de hasta {offset:.1f} m. Las tablas prevalecen sobre ellas.</translation>
  </message>
  <message>
   <source>The headers put the first sample at {times} ms after the shot. If that is wrong, give its time.</source>
   <translation>Las cabeceras sitúan la primera muestra {times} ms después del disparo. Si no es así, indique su tiempo.</translation>
  </message>
  <message>
   <source>{file} is not a SEG-2, SEG-Y or SU record. Export it from the instrument in one of these.</source>
   <translation>{file} no es un registro SEG-2, SEG-Y ni SU. Expórtelo del instrumento en uno de estos formatos.</translation>
  </message>
  <message>
   <source>{file} does not exist. Check its name and folder.</source>
   <translation>{file} no existe. Compruebe su nombre y su carpeta.</translation>
  </message>
  <message>
   <source>{file} is larger than {limit:,} MB. Split it into smaller files.</source>
   <translation>{file} ocupa más de {limit} MB. Divídalo en archivos menores.</translation>
  </message>
  <message>
   <source>{file} could not be read ({reason}).</source>
   <translation>No se pudo leer {file} ({reason}).</translation>
  </message>
  <message>
   <source>{file} is a folder, or is named for two outputs. Give each output a file of its own.</source>
   <translation>{file} es una carpeta, o se ha indicado para dos salidas. Dé a cada salida su propio archivo.</translation>
  </message>
  <message>
   <source>Nothing can be written in {folder} ({reason}). Choose another folder.</source>
   <translation>No se puede escribir en {folder} ({reason}). Elija otra carpeta.</translation>
  </message>
  <message>
   <source>{file} could not be replaced ({reason}). Close it in QGIS or in the program that has it open, or choose another name.</source>
   <translation>No se pudo reemplazar {file} ({reason}). Ciérrelo en QGIS o en el programa que lo tenga abierto, o elija otro nombre.</translation>
  </message>
  <message>
   <source>bytes</source>
   <translation>bytes</translation>
  </message>
  <message>
   <source>{file} is not a file. Choose the files themselves.</source>
   <translation>{file} no es un archivo. Elija los archivos mismos.</translation>
  </message>
  <message>
   <source>{file} could not be opened ({reason}). Check the name, and close it in other programs.</source>
   <translation>No se pudo abrir {file} ({reason}). Compruebe el nombre y ciérrelo en otros programas.</translation>
  </message>
  <message>
   <source>{file} is not text or a spreadsheet. If it is a shot record, use Pick first breaks.</source>
   <translation>{file} no es texto ni una hoja de cálculo. Si es un registro de disparo, use Picar primeras llegadas.</translation>
  </message>
  <message>
   <source>characters in a row</source>
   <translation>caracteres en una fila</translation>
  </message>
  <message>
   <source>"{name}" is not a code page. Enter one such as cp1250 or shift_jis, or leave it empty.</source>
   <translation>"{name}" no es una página de códigos. Escriba una como cp1250 o shift_jis, o déjela vacía.</translation>
  </message>
  <message>
   <source>{file} is not Unicode and was read as Western European. If names look wrong, set the code page.</source>
   <translation>{file} no es Unicode y se leyó como europeo occidental. Si los nombres se ven mal, fije la página de códigos.</translation>
  </message>
  <message>
   <source>{file} has {count:,.0f} {what}, and the limit is {limit:,}. Check the file, or split it.</source>
   <translation>{file} tiene {count:.0f} {what}, y el límite es {limit}. Compruebe el archivo, o divídalo.</translation>
  </message>
  <message>
   <source>cells</source>
   <translation>celdas</translation>
  </message>
  <message>
   <source>"{value}" may have decimals or thousands. Use one decimal mark in the whole file.</source>
   <translation>"{value}" puede tener decimales o millares. Use un solo separador decimal en todo el archivo.</translation>
  </message>
  <message>
   <source>{file}, row {row}: {problem}</source>
   <translation>{file}, fila {row}: {problem}</translation>
  </message>
  <message>
   <source>column {column} holds "{value}" where a number is due. Correct it.</source>
   <translation>la columna {column} contiene "{value}" donde debe ir un número. Corríjalo.</translation>
  </message>
  <message>
   <source>{file}, row {row}: a quotation mark is not closed. Close it or remove it.</source>
   <translation>{file}, fila {row}: hay unas comillas sin cerrar. Ciérrelas o quítelas.</translation>
  </message>
  <message>
   <source>coordinates</source>
   <translation>las coordenadas</translation>
  </message>
  <message>
   <source>{file}: station {name} is duplicated, with different positions (rows {rows}). Remove or rename one, or add a line column.</source>
   <translation>{file}: la estación {name} está duplicada, con posiciones distintas (filas {rows}). Quite o renombre una, o añada una columna line.</translation>
  </message>
  <message>
   <source>{file} has no column called elevation or z. If {columns} holds it, rename or choose that column.</source>
   <translation>{file} no tiene ninguna columna llamada elevation o z. Si la cota está en {columns}, renombre o elija esa columna.</translation>
  </message>
  <message>
   <source>{file} has no headings, and was read as name or distance, x, y. If that is wrong, add headings.</source>
   <translation>{file} no tiene encabezados, y se leyó como nombre o distancia, x, y. Si no es así, añada encabezados.</translation>
  </message>
  <message>
   <source>{file} has no column for {what}. Its headings are: {headings}. Rename the column, or choose it under Advanced.</source>
   <translation>{file} no tiene columna para {what}. Sus encabezados son: {headings}. Renombre la columna, o elíjala en Parámetros avanzados.</translation>
  </message>
  <message>
   <source>{file}: columns {columns}.</source>
   <translation>{file}: columnas {columns}.</translation>
  </message>
  <message>
   <source>{file}: {chosen} was used, not {others}. If that is wrong, choose the column under Advanced.</source>
   <translation>{file}: se usó {chosen}, no {others}. Si no es correcto, elija la columna en Parámetros avanzados.</translation>
  </message>
  <message>
   <source>{file}: comments or totals were skipped in rows {rows}.</source>
   <translation>{file}: se omitieron comentarios o totales en las filas {rows}.</translation>
  </message>
  <message>
   <source>{file}: empty cells of {columns} took the value above them.</source>
   <translation>{file}: las celdas vacías de {columns} tomaron el valor de encima.</translation>
  </message>
  <message>
   <source>{file} has no rows of data. Check the file, its filter and its selection.</source>
   <translation>{file} no tiene filas de datos. Compruebe el archivo, su filtro y su selección.</translation>
  </message>
  <message>
   <source>its cells do not match the {count} headings. Check for a missing cell or a stray separator.</source>
   <translation>sus celdas no coinciden con los {count} encabezados. Busque una celda que falte o un separador de más.</translation>
  </message>
  <message>
   <source>{file} could not be read as a spreadsheet. Save it as CSV.</source>
   <translation>No se pudo leer {file} como hoja de cálculo. Guárdelo como CSV.</translation>
  </message>
  <message>
   <source>"{label}" must hold numbers from {low:g} to {high:g}, without thousands separators.</source>
   <translation>"{label}" debe contener números de {low:g} a {high:g}, sin separadores de millares.</translation>
  </message>
  <message>
   <source>"{label}" has {found} numbers and needs {count}.</source>
   <translation>"{label}" tiene {found} números y necesita {count}.</translation>
  </message>
  <message>
   <source>A comma in "{label}" may be a decimal mark or a separator. Write 2.5, or 2; 5.</source>
   <translation>Una coma en "{label}" puede ser decimal o separador. Escriba 2.5, o 2; 5.</translation>
  </message>
  <message>
   <source>Refractor {refractor} has no depths: too few geophones recorded it from both sides.</source>
   <translation>El refractor {refractor} no tiene profundidades: muy pocos geófonos lo registraron desde ambos lados.</translation>
  </message>
  <message>
   <source>Refractor {refractor}: the reciprocal time is estimated. Its error moves all depths alike.</source>
   <translation>Refractor {refractor}: el tiempo recíproco es estimado. Su error desplaza todas las profundidades por igual.</translation>
  </message>
  <message>
   <source>No refractor was recorded from both sides at {count} geophones. Add a reverse shot, or shots beyond the ends.</source>
   <translation>Ningún refractor se registró desde ambos lados en {count} geófonos. Añada un disparo inverso, o disparos exteriores.</translation>
  </message>
  <message>
   <source>The refractor must be recorded from both sides at {count} geophones. Add shots beyond the ends.</source>
   <translation>El refractor debe registrarse desde ambos lados en {count} geófonos. Añada disparos exteriores.</translation>
  </message>
  <message>
   <source>Refractor {refractor} was searched from {start:.0f} to {end:.0f} m. Features found: {count}.</source>
   <translation>El refractor {refractor} se examinó de {start:.0f} a {end:.0f} m. Rasgos hallados: {count}.</translation>
  </message>
  <message>
   <source>No shot has {count} picks that start near it. Add shots within the spread.</source>
   <translation>Ningún disparo tiene {count} picados que empiecen cerca de él. Añada disparos dentro del tendido.</translation>
  </message>
  <message>
   <source>The curves do not bend towards higher velocity, so they give no depth. Lengthen the spread.</source>
   <translation>Las curvas no se doblan hacia velocidades mayores, así que no dan profundidad. Alargue el tendido.</translation>
  </message>
  <message>
   <source>The curves end in no refractor. For depths, give the velocity to find.</source>
   <translation>Las curvas no terminan en un refractor. Para obtener profundidades, indique la velocidad que se busca.</translation>
  </message>
  <message>
   <source>No depth below these shots, whose rays do not pass through that velocity: {shots}.</source>
   <translation>No hay profundidad bajo estos disparos, cuyos rayos no atraviesan esa velocidad: {shots}.</translation>
  </message>
  <message>
   <source>Misfit: linear law {linear:.2f} ms, power law {power:.2f} ms, Herglotz–Wiechert {wiechert:.2f} ms.</source>
   <translation>Desajuste: ley lineal {linear:.2f} ms, ley potencial {power:.2f} ms, Herglotz–Wiechert {wiechert:.2f} ms.</translation>
  </message>
  <message>
   <source>Used: {law}.</source>
   <translation>Se usó: {law}.</translation>
  </message>
  <message>
   <source>This law does not fit the curves. Use Herglotz–Wiechert, or a layered method.</source>
   <translation>Esta ley no se ajusta a las curvas. Use Herglotz–Wiechert, o un método de capas.</translation>
  </message>
  <message>
   <source>Some layers are seen from one side only, so a dip would falsify their velocities. Add a reverse shot.</source>
   <translation>Algunas capas solo se ven desde un lado, así que un buzamiento falsearía sus velocidades. Añada un disparo inverso.</translation>
  </message>
  <message>
   <source>XY exceeds the {length:.0f} m that were recorded from both sides. Give less, or leave it empty.</source>
   <translation>XY supera los {length:.0f} m registrados desde ambos lados. Indique menos, o déjela vacía.</translation>
  </message>
  <message>
   <source>Refractor {refractor}: the picks do not fix XY. The layers give {own:.1f} m; {xy:.1f} m is used.</source>
   <translation>Refractor {refractor}: los picados no determinan XY. Las capas dan {own:.1f} m; se usa {xy:.1f} m.</translation>
  </message>
  <message>
   <source>Refractor {refractor}: the optimum XY is {best:.1f} m. The layers give {own:.1f} m; {xy:.1f} m is used.</source>
   <translation>Refractor {refractor}: la XY óptima es {best:.1f} m. Las capas dan {own:.1f} m; se usa {xy:.1f} m.</translation>
  </message>
  <message>
   <source>The two XY values of refractor {refractor} differ, which may mean an unseen layer. At the mean velocity it lies about {mean:.1f} m deep, not {depth:.1f} m.</source>
   <translation>Los dos valores de XY del refractor {refractor} difieren, lo que puede indicar una capa no vista. Con la velocidad media está a unos {mean:.1f} m de profundidad, no a {depth:.1f} m.</translation>
  </message>
  <message>
   <source>No shot shows a direct wave and then faster branches in turn. Check the picks and the known velocities; if the curves bend smoothly, use Velocity gradient.</source>
   <translation>Ningún disparo muestra una onda directa seguida de ramas cada vez más rápidas. Compruebe los picados y las velocidades conocidas; si las curvas se doblan suavemente, use Gradiente de velocidad.</translation>
  </message>
  <message>
   <source>Layers that follow the ground fit the picks best.</source>
   <translation>Las capas paralelas al terreno son las que mejor se ajustan a los picados.</translation>
  </message>
  <message>
   <source>Level layers fit the picks best.</source>
   <translation>Las capas horizontales son las que mejor se ajustan a los picados.</translation>
  </message>
  <message>
   <source>Some stations stand above the water surface. Correct its elevation, or leave it empty.</source>
   <translation>Algunas estaciones están sobre la superficie del agua. Corrija su cota, o déjela vacía.</translation>
  </message>
  <message>
   <source>The picks show no head wave: no faster branch has three picks. Lengthen the spread; a slower layer below sends no head wave.</source>
   <translation>Los picados no muestran onda refractada: ninguna rama más rápida tiene tres picados. Alargue el tendido; una capa inferior más lenta no da onda refractada.</translation>
  </message>
  <message>
   <source>Layer {layer}: {velocity:.0f} m/s. Likely materials: {materials}.</source>
   <translation>Capa {layer}: {velocity:.0f} m/s. Materiales probables: {materials}.</translation>
  </message>
  <message>
   <source>Too few direct arrivals measure the top layer, so the errors are widened. Give V1 if known.</source>
   <translation>Hay muy pocas llegadas directas para medir la capa superior, así que se amplían los errores. Indique V1 si la conoce.</translation>
  </message>
  <message>
   <source>Layers of low contrast may be a gradient, so the errors are widened. Try Velocity gradient.</source>
   <translation>Las capas de poco contraste pueden ser un gradiente, así que se amplían los errores. Pruebe Gradiente de velocidad.</translation>
  </message>
  <message>
   <source>These shots give no depth, as their branches do not fit level layers: {shots}.</source>
   <translation>Estos disparos no dan profundidad, pues sus ramas no se ajustan a capas horizontales: {shots}.</translation>
  </message>
  <message>
   <source>topsoil</source>
   <translation>tierra vegetal</translation>
  </message>
  <message>
   <source>air wave</source>
   <translation>onda aérea</translation>
  </message>
  <message>
   <source>dry sand or gravel</source>
   <translation>arena o grava seca</translation>
  </message>
  <message>
   <source>saturated sand</source>
   <translation>arena saturada</translation>
  </message>
  <message>
   <source>clay</source>
   <translation>arcilla</translation>
  </message>
  <message>
   <source>water</source>
   <translation>agua</translation>
  </message>
  <message>
   <source>saturated till</source>
   <translation>till saturado</translation>
  </message>
  <message>
   <source>weathered or fractured rock</source>
   <translation>roca meteorizada o fracturada</translation>
  </message>
  <message>
   <source>sandstone</source>
   <translation>arenisca</translation>
  </message>
  <message>
   <source>concrete or ice</source>
   <translation>hormigón o hielo</translation>
  </message>
  <message>
   <source>limestone</source>
   <translation>caliza</translation>
  </message>
  <message>
   <source>granite</source>
   <translation>granito</translation>
  </message>
  <message>
   <source>basalt</source>
   <translation>basalto</translation>
  </message>
  <message>
   <source>No point on refractor {refractor} has velocities that grow with depth. Choose a depth method's.</source>
   <translation>Ningún punto del refractor {refractor} tiene velocidades que crezcan con la profundidad. Elija los de un método de profundidad.</translation>
  </message>
  <message>
   <source>Points left out, as the layers above them are not known: {count}.</source>
   <translation>Puntos omitidos, por no conocerse las capas superiores: {count}.</translation>
  </message>
  <message>
   <source>A hidden layer's velocity must lie between those of two layers that were seen. Correct it.</source>
   <translation>La velocidad de una capa oculta debe estar entre las de dos capas vistas. Corríjala.</translation>
  </message>
  <message>
   <source>A slow layer must be slower than the layer on the refractor. Correct its velocity.</source>
   <translation>Una capa lenta debe ser más lenta que la capa sobre el refractor. Corrija su velocidad.</translation>
  </message>
  <message>
   <source>Refractor {refractor} lies at about {depth:.1f} m. A slow layer could make that {least:.1f} m, and a hidden layer {most:.1f} m.</source>
   <translation>El refractor {refractor} está a unos {depth:.1f} m. Con una capa lenta podrían ser {least:.1f} m, y con una oculta, {most:.1f} m.</translation>
  </message>
  <message>
   <source>These boreholes are too far from the points: {names}.</source>
   <translation>Estos sondeos están demasiado lejos de los puntos: {names}.</translation>
  </message>
  <message>
   <source>No borehole has a depth to this refractor.</source>
   <translation>Ningún sondeo tiene la profundidad de este refractor.</translation>
  </message>
  <message>
   <source>The assumed layers do not explain these boreholes: {names}. Check that they met this refractor.</source>
   <translation>Las capas supuestas no explican estos sondeos: {names}. Compruebe que cortaron este refractor.</translation>
  </message>
  <message>
   <source>The scale of this CRS changes by {percent:.1f}% across the data, and velocities and depths may be off by as much. Reproject to a local CRS such as UTM, or work on one site at a time.</source>
   <translation>La escala de este SRC cambia un {percent:.1f}% en la extensión de los datos, y las velocidades y profundidades pueden errar otro tanto. Reproyecte a un SRC local como UTM, o trabaje con un sitio cada vez.</translation>
  </message>
  <message>
   <source>The coordinates lie outside the area of their CRS. Choose the CRS that they were surveyed in, or none for a local grid, and check that x and y are not swapped.</source>
   <translation>Las coordenadas están fuera del área de su SRC. Elija el SRC en que se midieron, o ninguno para una cuadrícula local, y compruebe que x e y no están intercambiadas.</translation>
  </message>
  <message>
   <source>All its geophones stand at one place. Check the coordinates and the line names.</source>
   <translation>Todos sus geófonos están en el mismo lugar. Compruebe las coordenadas y los nombres de línea.</translation>
  </message>
  <message>
   <source>These lines see fewer layers than others, so their refractors are numbered by velocity: {lines}.</source>
   <translation>Estas líneas ven menos capas que otras, así que sus refractores se numeran por velocidad: {lines}.</translation>
  </message>
  <message>
   <source>RMS misfit {misfit:.2f} ms on {count} picks, whose error is about {error:.2f} ms.</source>
   <translation>Desajuste RMS de {misfit:.2f} ms en {count} picados, cuyo error es de unos {error:.2f} ms.</translation>
  </message>
  <message>
   <source>Layers explain the picks much worse than their errors allow, so the depths are doubtful. Check the picks and positions, and compare with Tomography.</source>
   <translation>Las capas explican los picados mucho peor de lo que permiten sus errores, así que las profundidades son dudosas. Compruebe los picados y las posiciones, y compare con Tomografía.</translation>
  </message>
  <message>
   <source>Line {line} was left out. {reason}</source>
   <translation>Se omitió la línea {line}. {reason}</translation>
  </message>
  <message>
   <source>Line {line}: {note}</source>
   <translation>Línea {line}: {note}</translation>
  </message>
  <message>
   <source>The known velocities must grow with depth: a slower layer below sends no head wave. Correct them, or use Hidden and slow layers to bound the depth.</source>
   <translation>Las velocidades conocidas deben crecer con la profundidad: una capa inferior más lenta no da onda refractada. Corríjalas, o use Capas ocultas y lentas para acotar la profundidad.</translation>
  </message>
  <message>
   <source>The error of the picks must be above 0. Leave it empty to have it estimated.</source>
   <translation>El error de los picados debe ser mayor que 0. Déjelo vacío para que se estime.</translation>
  </message>
  <message>
   <source>Ask for 2 to {most} layers, or for 0 to find the number.</source>
   <translation>Pida de 2 a {most} capas, o 0 para que se determine el número.</translation>
  </message>
  <message>
   <source>Earlier static corrections were replaced.</source>
   <translation>Se reemplazaron las correcciones estáticas anteriores.</translation>
  </message>
  <message>
   <source>The uphole times of these shots do not fit their depths, and were not used: {shots}.</source>
   <translation>Los tiempos de pozo de estos disparos no concuerdan con sus profundidades y no se usaron: {shots}.</translation>
  </message>
  <message>
   <source>Many picks were set aside. Choose a datum nearer the ground.</source>
   <translation>Se descartaron muchos picados. Elija un plano de referencia más cercano al terreno.</translation>
  </message>
  <message>
   <source>With the top layer replaced, no refractor remains for the depth methods.</source>
   <translation>Al sustituir la capa superior no queda ningún refractor para los métodos de profundidad.</translation>
  </message>
  <message>
   <source>The datum cuts a refractor that rises to {elevation:.1f} m. Choose a datum above that.</source>
   <translation>El plano de referencia corta un refractor que sube hasta {elevation:.1f} m. Elija uno más alto.</translation>
  </message>
  <message>
   <source>Corrections from {least:.1f} to {most:.1f} ms. Set aside, as they would not arrive first: {count}.</source>
   <translation>Correcciones de {least:.1f} a {most:.1f} ms. Descartados por no llegar primero: {count}.</translation>
  </message>
  <message>
   <source>An area can hold {most} picks at most. Solve along the lines, or select a part of the site.</source>
   <translation>Un área admite {most} picados como máximo. Resuelva a lo largo de las líneas, o seleccione una parte del sitio.</translation>
  </message>
  <message>
   <source>The top layer seems to grow faster with depth, which makes these depths too shallow, often by a fifth. The errors are widened. Fit layers allows for it.</source>
   <translation>La velocidad de la capa superior parece crecer con la profundidad, lo que hace estas profundidades demasiado someras, a menudo en un quinto. Se amplían los errores. Ajustar capas lo tiene en cuenta.</translation>
  </message>
  <message>
   <source>Too few direct arrivals measure the top layer. Its velocity is estimated at {velocity:.0f} m/s, and the errors are widened. Give the velocity of layer 1, or record closer to the shots.</source>
   <translation>Hay muy pocas llegadas directas para medir la capa superior. Su velocidad se estima en {velocity:.0f} m/s, y se amplían los errores. Indique la velocidad de la capa 1, o registre más cerca de los disparos.</translation>
  </message>
  <message>
   <source>Layer {layer} is named in the picks or the velocities, but there can be only {count} layers. Change the one or the other.</source>
   <translation>La capa {layer} aparece en los picados o en las velocidades, pero solo puede haber {count} capas. Cambie una cosa o la otra.</translation>
  </message>
  <message>
   <source>The arrivals grow slower with distance, as over a slower layer below, which sends no head wave. Its depth needs a borehole or another method.</source>
   <translation>Las llegadas se hacen más lentas con la distancia, como sobre una capa inferior más lenta, que no da onda refractada. Su profundidad requiere un sondeo u otro método.</translation>
  </message>
  <message>
   <source>The picks show one velocity only, about {velocity:.0f} m/s, and so no refractor. It lies deeper than the spread reaches, or the layer below is slower. Record longer offsets.</source>
   <translation>Los picados muestran una sola velocidad, de unos {velocity:.0f} m/s, y por tanto ningún refractor. Está más hondo de lo que alcanza el tendido, o la capa inferior es más lenta. Registre a mayores distancias.</translation>
  </message>
  <message>
   <source>The picks hardly show layer {layer}, so the depths from it down are doubtful. Try fewer layers.</source>
   <translation>Los picados apenas muestran la capa {layer}, así que las profundidades desde ella son dudosas. Pruebe con menos capas.</translation>
  </message>
  <message>
   <source>There are too few usable picks: each layer needs three at different distances. Add picks or ask for less.</source>
   <translation>Hay muy pocos picados utilizables: cada capa necesita tres a distintas distancias. Añada picados o pida menos.</translation>
  </message>
  <message>
   <source>Refractor {refractor} was recorded in one direction only, so its dip and its velocity cannot be told apart. Add a reverse shot.</source>
   <translation>El refractor {refractor} se registró en un solo sentido, así que no se pueden separar su buzamiento y su velocidad. Añada un disparo inverso.</translation>
  </message>
  <message>
   <source>No shot stands within the spread, so a further layer could pass for relief, and the top layer is measured only at the ends. Add shots along the line.</source>
   <translation>No hay ningún disparo dentro del tendido, así que otra capa podría pasar por relieve, y la capa superior solo se mide en los extremos. Añada disparos a lo largo de la línea.</translation>
  </message>
  <message>
   <source>{count} layers, of about {velocities} m/s.</source>
   <translation>{count} capas, de unos {velocities} m/s.</translation>
  </message>
  <message>
   <source>No refractor was recorded from both sides at three geophones. Add a reverse shot or shots beyond the ends, or use Time-term depths.</source>
   <translation>Ningún refractor se registró desde ambos lados en tres geófonos. Añada un disparo inverso o disparos exteriores, o use Profundidades por términos de tiempo.</translation>
  </message>
  <message>
   <source>Refractor {refractor}: reciprocal time {time:.1f} ± {error:.1f} ms.</source>
   <translation>Refractor {refractor}: tiempo recíproco de {time:.1f} ± {error:.1f} ms.</translation>
  </message>
  <message>
   <source>Refractor {refractor}: no shot stands where the opposite curve is known, so the reciprocal time is estimated at {time:.1f} ± {error:.1f} ms. Its error moves all depths alike.</source>
   <translation>Refractor {refractor}: no hay ningún disparo donde se conoce la curva opuesta, así que el tiempo recíproco se estima en {time:.1f} ± {error:.1f} ms. Su error desplaza todas las profundidades por igual.</translation>
  </message>
  <message>
   <source>Solved over the area; {percent:.0f}% of the picks are broadside to their lines.</source>
   <translation>Resuelto en el área; el {percent:.0f}% de los picados son laterales a sus líneas.</translation>
  </message>
  <message>
   <source>The refractor was recorded in one direction only, so its dip and its velocity cannot be told apart. Add a reverse shot, or use Intercept-time depths, which takes the layers to be level.</source>
   <translation>El refractor se registró en un solo sentido, así que no se pueden separar su buzamiento y su velocidad. Añada un disparo inverso, o use Profundidades por tiempo de intercepto, que supone capas horizontales.</translation>
  </message>
  <message>
   <source>Dip across the lines, measured where they cross, deepens them by up to {percent:.0f}%.</source>
   <translation>El buzamiento transversal a las líneas, medido donde se cruzan, aumenta sus profundidades hasta un {percent:.0f}%.</translation>
  </message>
  <message>
   <source>The layer of dips is empty. Check its filter and selection.</source>
   <translation>La capa de buzamientos está vacía. Compruebe su filtro y su selección.</translation>
  </message>
  <message>
   <source>No two lines cross over one refractor at {angle:.0f} degrees or more, and parallel lines cannot fix a true dip. Shoot a line across them.</source>
   <translation>No hay dos líneas que se crucen sobre un refractor a {angle:.0f} grados o más, y las líneas paralelas no determinan un buzamiento real. Mida una línea transversal.</translation>
  </message>
  <message>
   <source>These lines are nearly parallel, so they fix no true dip: {lines}. Shoot a line across them.</source>
   <translation>Estas líneas son casi paralelas, así que no determinan un buzamiento real: {lines}. Mida una línea transversal.</translation>
  </message>
  <message>
   <source>No plane has the dips of both these lines: {lines}. Check that they see the same refractor.</source>
   <translation>Ningún plano tiene los buzamientos de ambas líneas: {lines}. Compruebe que ven el mismo refractor.</translation>
  </message>
  <message>
   <source>These lines disagree on the depth where they cross: {lines}. Check their layers and velocities.</source>
   <translation>Estas líneas discrepan en la profundidad donde se cruzan: {lines}. Compruebe sus capas y velocidades.</translation>
  </message>
  <message>
   <source>The dip is within its error, and so has no direction, at: {lines}.</source>
   <translation>El buzamiento está dentro de su error, y por tanto no tiene dirección, en: {lines}.</translation>
  </message>
  <message>
   <source>No S interpretation runs along it.</source>
   <translation>No hay ninguna interpretación de ondas S a lo largo de ella.</translation>
  </message>
  <message>
   <source>Layer {layer}: Poisson's ratio {poisson:.2f}, shear modulus {shear:.0f} MPa, at {density:.0f} kg/m³.</source>
   <translation>Capa {layer}: coeficiente de Poisson {poisson:.2f}, módulo de corte {shear:.0f} MPa, con {density:.0f} kg/m³.</translation>
  </message>
  <message>
   <source>In layer {layers}, Vp/Vs falls below 1.41, so no moduli are given. Check the S picks.</source>
   <translation>En la capa {layers}, Vp/Vs baja de 1.41, así que no se dan módulos. Compruebe los picados S.</translation>
  </message>
  <message>
   <source>Layer {layers} has a boundary that only one wave shows. A water table does that; so does a wrong depth or too short a spread, and then the moduli are wrong.</source>
   <translation>La capa {layers} tiene un límite que solo muestra una onda. Eso ocurre con el nivel freático, pero también con una profundidad errónea o un tendido demasiado corto, y entonces los módulos son erróneos.</translation>
  </message>
  <message>
   <source>Stations with no S point within reach: {count}.</source>
   <translation>Estaciones sin ningún punto S al alcance: {count}.</translation>
  </message>
  <message>
   <source>The P and S points share no stations with velocities. Choose those of one line.</source>
   <translation>Los puntos P y S no comparten estaciones con velocidades. Elija los de una misma línea.</translation>
  </message>
  <message>
   <source>The S velocities are too close to the P velocities, or above them. Check that the layers are not swapped, and that the second comes from shear-wave picks.</source>
   <translation>Las velocidades S están demasiado cerca de las P, o por encima. Compruebe que las capas no están intercambiadas y que la segunda procede de picados de ondas de corte.</translation>
  </message>
  <message>
   <source>The survey has {count:,} picks, and the limit is {limit:,}. Select a part.</source>
   <translation>La campaña tiene {count} picados, y el límite es {limit}. Seleccione una parte.</translation>
  </message>
  <message>
   <source>One fan gives a direction but no place, so there is no map. Add a fan that crosses it.</source>
   <translation>Un solo abanico da una dirección pero no un lugar, así que no hay mapa. Añada un abanico que lo cruce.</translation>
  </message>
  <message>
   <source>The map leaves a misfit of {misfit:.2f} ms. Bodies found: {count}.</source>
   <translation>El mapa deja un desajuste de {misfit:.2f} ms. Cuerpos hallados: {count}.</translation>
  </message>
  <message>
   <source>Some leads lie where no fans cross, so their cause may be anywhere along those rays.</source>
   <translation>Algunos adelantos están donde no se cruzan abanicos, así que su causa puede estar en cualquier punto de esos rayos.</translation>
  </message>
  <message>
   <source>The survey has no fan: it needs shots beside the geophones, far enough off for the head wave.</source>
   <translation>La campaña no tiene ningún abanico: necesita disparos a un lado de los geófonos, lo bastante lejos para la onda refractada.</translation>
  </message>
  <message>
   <source>The velocity of layer 1 must be below the refractor's {velocity:.0f} m/s. Correct it.</source>
   <translation>La velocidad de la capa 1 debe ser menor que los {velocity:.0f} m/s del refractor. Corríjala.</translation>
  </message>
  <message>
   <source>Normal time: {intercept:.1f} ms + offset at {velocity:.0f} m/s, for offsets from {offset:.0f} m.</source>
   <translation>Tiempo normal: {intercept:.1f} ms + distancia a {velocity:.0f} m/s, para distancias desde {offset:.0f} m.</translation>
  </message>
  <message>
   <source>No in-line picks give the normal time, so the commonest time in the fans is taken for it.</source>
   <translation>Ningún picado en línea da el tiempo normal, así que se toma el tiempo más frecuente de los abanicos.</translation>
  </message>
  <message>
   <source>The stations differ in elevation, which shows as leads. Give the velocity of layer 1.</source>
   <translation>Las estaciones difieren en cota, lo que aparece como adelantos. Indique la velocidad de la capa 1.</translation>
  </message>
  <message>
   <source>The offsets are too alike to show the normal time. Add an in-line spread, or give the velocity.</source>
   <translation>Las distancias son demasiado parecidas para mostrar el tiempo normal. Añada un tendido en línea, o indique la velocidad.</translation>
  </message>
  <message>
   <source>The times do not grow with offset. Check the picks and positions.</source>
   <translation>Los tiempos no crecen con la distancia. Compruebe los picados y las posiciones.</translation>
  </message>
  <message>
   <source>No elevations were given, so the ground is level at 0.</source>
   <translation>No se dieron cotas, así que el terreno es horizontal a cota 0.</translation>
  </message>
  <message>
   <source>{count} stations have no elevation, and took that of their neighbours. Add it if the ground is uneven.</source>
   <translation>{count} estaciones no tienen cota y tomaron la de sus vecinas. Añádala si el terreno es irregular.</translation>
  </message>
  <message>
   <source>The DEM does not cover the stations. Check the CRS of both.</source>
   <translation>El MDE no cubre las estaciones. Compruebe el SRC de ambos.</translation>
  </message>
  <message>
   <source>{count} stations took their elevation from the DEM.</source>
   <translation>{count} estaciones tomaron su cota del MDE.</translation>
  </message>
  <message>
   <source>The stations' own elevations were kept, though they differ from the DEM by {difference:+.1f} m. To use the DEM alone, choose that under Advanced.</source>
   <translation>Se conservaron las cotas propias de las estaciones, aunque difieren del MDE en {difference:+.1f} m. Para usar solo el MDE, elíjalo en Parámetros avanzados.</translation>
  </message>
  <message>
   <source>Tape distances need elevations. Give stations with elevations, or a DEM.</source>
   <translation>Las distancias con cinta necesitan cotas. Indique estaciones con cota, o un MDE.</translation>
  </message>
  <message>
   <source>Near {distance:.1f} m the ground rises by more than the tape runs. Check the elevations.</source>
   <translation>Cerca de {distance:.1f} m el terreno sube más de lo que avanza la cinta. Compruebe las cotas.</translation>
  </message>
  <message>
   <source>{file}, row {row}: distance {distance:g} m is duplicated, with another position. Remove one.</source>
   <translation>{file}, fila {row}: la distancia {distance:g} m está duplicada, con otra posición. Quite una.</translation>
  </message>
  <message>
   <source>{file} has one point for this line, and placing it takes two. Add another.</source>
   <translation>{file} tiene un solo punto para esta línea, y hacen falta dos para situarla. Añada otro.</translation>
  </message>
  <message>
   <source>{file}: from {start:g} m the distances span {stated:.1f} m, but the positions {measured:.1f} m. Check the points, the units, the CRS, and whether the distances were taped along the slope.</source>
   <translation>{file}: desde {start:g} m las distancias abarcan {stated:.1f} m, pero las posiciones {measured:.1f} m. Compruebe los puntos, las unidades, el SRC y si las distancias se midieron con cinta sobre la pendiente.</translation>
  </message>
  <message>
   <source>{picked} of {count} traces were picked, on a first motion that is {sign}.</source>
   <translation>Se picaron {picked} de {count} trazas, con un primer movimiento {sign}.</translation>
  </message>
  <message>
   <source>positive</source>
   <translation>positivo</translation>
  </message>
  <message>
   <source>negative</source>
   <translation>negativo</translation>
  </message>
  <message>
   <source>These channels are reversed, and were picked so: {channels}.</source>
   <translation>Estos canales están invertidos, y se picaron así: {channels}.</translation>
  </message>
  <message>
   <source>These channels are dead on some records: {channels}.</source>
   <translation>Estos canales están muertos en algunos registros: {channels}.</translation>
  </message>
  <message>
   <source>No layer is faster than the top one, so refraction would show nothing. Check the velocities.</source>
   <translation>Ninguna capa es más rápida que la superior, así que la refracción no mostraría nada. Compruebe las velocidades.</translation>
  </message>
  <message>
   <source>Line {line} has room for fewer than {count} geophones. Draw it longer, or reduce the spacing.</source>
   <translation>En la línea {line} caben menos de {count} geófonos. Dibújela más larga, o reduzca la separación.</translation>
  </message>
  <message>
   <source>The design would have more than {limit:,} picks. Widen the spacing, or plan fewer lines at a time.</source>
   <translation>El diseño tendría más de {limit} picados. Aumente la separación, o planifique menos líneas cada vez.</translation>
  </message>
  <message>
   <source>Layer {layer} will be hidden: it is no faster than one above. Deeper layers will seem too deep.</source>
   <translation>La capa {layer} quedará oculta: no es más rápida que una superior. Las capas inferiores parecerán demasiado profundas.</translation>
  </message>
  <message>
   <source>Layer {layer} will be hidden: it is too thin to arrive first. Deeper layers will seem too shallow.</source>
   <translation>La capa {layer} quedará oculta: es demasiado delgada para llegar primero. Las capas inferiores parecerán demasiado someras.</translation>
  </message>
  <message>
   <source>Layer {layer} is hardly faster than one above, and will be hard to tell from it.</source>
   <translation>La capa {layer} es apenas más rápida que una superior, y costará distinguirlas.</translation>
  </message>
  <message>
   <source>The air wave will outrun the direct wave. Do not pick it.</source>
   <translation>La onda aérea se adelantará a la onda directa. No la pique.</translation>
  </message>
  <message>
   <source>Geophones: {geophones}, every {spacing:g} m. Spreads: {spreads}, of {length:g} m. Shots: {shots}. Common-midpoint fold: {fold:.3g}.</source>
   <translation>Geófonos: {geophones}, cada {spacing:g} m. Tendidos: {spreads}, de {length:g} m. Disparos: {shots}. Cobertura de punto medio común: {fold:.3g}.</translation>
  </message>
  <message>
   <source>The spread should be {length:.0f} m long for this depth. Lengthen the line or the spacing.</source>
   <translation>El tendido debería medir {length:.0f} m para esta profundidad. Alargue la línea o la separación.</translation>
  </message>
  <message>
   <source>Layer {layer} arrives first at fewer than three geophones. Add a short spread at {spacing:.2g} m.</source>
   <translation>La capa {layer} llega primero en menos de tres geófonos. Añada un tendido corto a {spacing:.2g} m.</translation>
  </message>
  <message>
   <source>These lines lack an upper refractor, so the layer above it is not simulated: {lines}.</source>
   <translation>A estas líneas les falta un refractor superior, así que no se simula la capa sobre él: {lines}.</translation>
  </message>
  <message>
   <source>No refractor points with velocities carry its name.</source>
   <translation>Ningún punto del refractor con velocidades lleva su nombre.</translation>
  </message>
  <message>
   <source>It has no enabled picks from shots on the line.</source>
   <translation>No tiene picados activos de disparos sobre la línea.</translation>
  </message>
  <message>
   <source>Broadside picks are not simulated. Left out: {count}.</source>
   <translation>Los picados laterales no se simulan. Omitidos: {count}.</translation>
  </message>
  <message>
   <source>{count} of {total} picks were set aside ({reasons}).</source>
   <translation>Se descartaron {count} de {total} picados ({reasons}).</translation>
  </message>
  <message>
   <source>No pick was set aside.</source>
   <translation>No se descartó ningún picado.</translation>
  </message>
  <message>
   <source>Its times give an impossible {velocity:.3g} m/s, so its picks were set aside. Check for seconds taken for milliseconds, the unit of length and the CRS.</source>
   <translation>Sus tiempos dan una velocidad imposible de {velocity:.3g} m/s, así que se descartaron sus picados. Compruebe si se tomaron segundos por milisegundos, la unidad de longitud y el SRC.</translation>
  </message>
  <message>
   <source>Its times fit only if the shot positions are mirrored, so its picks were set aside. Reverse the order of the shots or of the geophones.</source>
   <translation>Sus tiempos solo encajan si se reflejan las posiciones de los disparos, así que se descartaron sus picados. Invierta el orden de los disparos o de los geófonos.</translation>
  </message>
  <message>
   <source>These shots were set aside, since their earliest time is at a geophone far from their position: {shots}. Correct the position, or the order of the channels.</source>
   <translation>Se descartaron estos disparos, pues su menor tiempo está en un geófono lejos de su posición: {shots}. Corrija la posición, o el orden de los canales.</translation>
  </message>
  <message>
   <source>Trigger corrections in shift_ms: {shots}.</source>
   <translation>Correcciones de tiempo cero en shift_ms: {shots}.</translation>
  </message>
  <message>
   <source>These shots triggered late or early, and need this added to their shift_ms: {shots}.</source>
   <translation>Estos disparos tienen el tiempo cero retrasado o adelantado, y hay que sumar esto a su shift_ms: {shots}.</translation>
  </message>
  <message>
   <source>Reciprocal times disagree for these shots: {shots}. Check their picks, triggers and positions.</source>
   <translation>Los tiempos recíprocos discrepan en estos disparos: {shots}. Compruebe sus picados, tiempos cero y posiciones.</translation>
  </message>
  <message>
   <source>The curves of these shots part from their neighbours': {shots}. Check for picks on a later phase.</source>
   <translation>Las curvas de estos disparos se apartan de las vecinas: {shots}. Busque picados en una fase posterior.</translation>
  </message>
  <message>
   <source>{percent:.0f}% of its picks were set aside. Look at the records again.</source>
   <translation>Se descartó el {percent:.0f}% de sus picados. Vuelva a mirar los registros.</translation>
  </message>
  <message>
   <source>Its shots start at {time:.1f} ms, not at 0. Check the recording delay and the positions.</source>
   <translation>Sus disparos empiezan en {time:.1f} ms, no en 0. Compruebe el retardo de registro y las posiciones.</translation>
  </message>
  <message>
   <source>The nearest picks travel at the speed of sound. If they are the air wave, turn them off.</source>
   <translation>Los picados más cercanos viajan a la velocidad del sonido. Si son la onda aérea, desactívelos.</translation>
  </message>
  <message>
   <source>Its far picks travel at {velocity:.0f} m/s, faster than rock. Check for feet taken for metres.</source>
   <translation>Sus picados lejanos viajan a {velocity:.0f} m/s, más rápido que en roca. Compruebe si se tomaron pies por metros.</translation>
  </message>
  <message>
   <source>blunder</source>
   <translation>error grosero</translation>
  </message>
  <message>
   <source>impossible velocity</source>
   <translation>velocidad imposible</translation>
  </message>
  <message>
   <source>doubtful position</source>
   <translation>posición dudosa</translation>
  </message>
  <message>
   <source>wrong units</source>
   <translation>unidades erróneas</translation>
  </message>
  <message>
   <source>no time</source>
   <translation>sin tiempo</translation>
  </message>
  <message>
   <source>dead trace</source>
   <translation>traza muerta</translation>
  </message>
  <message>
   <source>no clear arrival</source>
   <translation>sin llegada clara</translation>
  </message>
  <message>
   <source>at the shot</source>
   <translation>en el disparo</translation>
  </message>
  <message>
   <source>skipped cycle</source>
   <translation>salto de ciclo</translation>
  </message>
  <message>
   <source>not first after statics</source>
   <translation>no es primera tras las estáticas</translation>
  </message>
  <message>
   <source>trigger error</source>
   <translation>error de tiempo cero</translation>
  </message>
  <message>
   <source>reciprocal times disagree</source>
   <translation>los tiempos recíprocos discrepan</translation>
  </message>
  <message>
   <source>curves not parallel</source>
   <translation>curvas no paralelas</translation>
  </message>
  <message>
   <source>The marginal velocity must not exceed the unrippable one. Correct the limits.</source>
   <translation>La velocidad marginal no debe superar a la no ripable. Corrija los límites.</translation>
  </message>
  <message>
   <source>No point has both a depth and velocities. Run a depth method first.</source>
   <translation>Ningún punto tiene a la vez profundidad y velocidades. Ejecute antes un método de profundidad.</translation>
  </message>
  <message>
   <source>Ground is marginal from {marginal:g} m/s and unrippable from {unrippable:g} m/s.</source>
   <translation>El terreno es marginal desde {marginal:g} m/s y no ripable desde {unrippable:g} m/s.</translation>
  </message>
  <message>
   <source>At {percent:.0f}% of the stations no unrippable ground was seen. The map is blank there.</source>
   <translation>En el {percent:.0f}% de las estaciones no se vio terreno no ripable. Allí el mapa queda en blanco.</translation>
  </message>
  <message>
   <source>At {percent:.0f}% of the stations a layer is within 10% of a limit, and its class is uncertain.</source>
   <translation>En el {percent:.0f}% de las estaciones una capa está a menos del 10% de un límite, y su clase es incierta.</translation>
  </message>
  <message>
   <source>Polygon {number} is not valid. Mend it with the QGIS tool "Fix geometries".</source>
   <translation>El polígono {number} no es válido. Repárelo con la herramienta de QGIS "Corregir geometrías".</translation>
  </message>
  <message>
   <source>The map has no data inside the polygons. Check their CRS and their position.</source>
   <translation>El mapa no tiene datos dentro de los polígonos. Compruebe su SRC y su posición.</translation>
  </message>
  <message>
   <source>The map covers only part of these polygons, and their volumes are of that part alone: {numbers}.</source>
   <translation>El mapa solo cubre parte de estos polígonos, y sus volúmenes son solo de esa parte: {numbers}.</translation>
  </message>
  <message>
   <source>These lines disagree where they cross by far more than their errors, and were not tied: {lines}.</source>
   <translation>Estas líneas discrepan donde se cruzan mucho más que sus errores, y no se amarraron: {lines}.</translation>
  </message>
  <message>
   <source>The lines were tied at {count} crossings, where they differed by up to {mistie:.2f} m.</source>
   <translation>Las líneas se amarraron en {count} cruces, donde diferían hasta en {mistie:.2f} m.</translation>
  </message>
  <message>
   <source>There are more than {limit} boreholes. Select those at the site.</source>
   <translation>Hay más de {limit} sondeos. Seleccione los del sitio.</translation>
  </message>
  <message>
   <source>The depths were tied to {count} boreholes, which they missed by up to {miss:.2f} m.</source>
   <translation>Las profundidades se amarraron a {count} sondeos, de los que diferían hasta en {miss:.2f} m.</translation>
  </message>
  <message>
   <source>These boreholes differ from the picks by far more than the errors: {names}. Check their depths; if those are right, there may be a hidden or a slow layer.</source>
   <translation>Estos sondeos difieren de los picados mucho más que los errores: {names}. Compruebe sus profundidades; si son correctas, puede haber una capa oculta o lenta.</translation>
  </message>
  <message>
   <source>These boreholes are not near a line that sees their refractor, and tie no line: {names}.</source>
   <translation>Estos sondeos no están cerca de una línea que vea su refractor, y no amarran ninguna: {names}.</translation>
  </message>
  <message>
   <source>The shots seem mistimed by up to {shift:.1f} ms. The corrections are in shift_ms.</source>
   <translation>Los disparos parecen tener errores de tiempo de hasta {shift:.1f} ms. Las correcciones están en shift_ms.</translation>
  </message>
  <message>
   <source>Layer {layer} grows faster with depth, by {gradient:.0f} m/s per metre.</source>
   <translation>La velocidad de la capa {layer} crece con la profundidad, {gradient:.0f} m/s por metro.</translation>
  </message>
  <message>
   <source>A gradient too slight for the picks to show could put the deepest refractor up to {percent:.0f}% deeper.</source>
   <translation>Un gradiente demasiado leve para verse en los picados podría situar el refractor más profundo hasta un {percent:.0f}% más abajo.</translation>
  </message>
  <message>
   <source>The velocity hardly jumps at refractor {refractor}, so it may be a gradual change and no boundary.</source>
   <translation>La velocidad apenas salta en el refractor {refractor}, así que puede ser un cambio gradual y no un límite.</translation>
  </message>
  <message>
   <source>Velocity that grows smoothly with depth explains the picks as well as any refractor does. Use Tomography, or give the number of layers.</source>
   <translation>Una velocidad que crece suavemente con la profundidad explica los picados tan bien como cualquier refractor. Use Tomografía, o indique el número de capas.</translation>
  </message>
  <message>
   <source>Reflector {number} needs picks at {count} offsets or more.</source>
   <translation>El reflector {number} necesita picados a {count} distancias o más.</translation>
  </message>
  <message>
   <source>The picks of reflector {number} fix no hyperbola. Check that they are reflections and not first arrivals, and that the layer field tells the reflectors apart.</source>
   <translation>Los picados del reflector {number} no determinan una hipérbola. Compruebe que son reflexiones y no primeras llegadas, y que el campo layer distingue los reflectores.</translation>
  </message>
  <message>
   <source>Reflector {number} has too little moveout to give a velocity. Add picks at longer offsets.</source>
   <translation>El reflector {number} tiene muy poco sobretiempo para dar una velocidad. Añada picados a mayores distancias.</translation>
  </message>
  <message>
   <source>The picks of reflector {number} give no interval velocity. Number the reflectors from the top, and check for a multiple or a very thin bed.</source>
   <translation>Los picados del reflector {number} no dan velocidad de intervalo. Numere los reflectores desde arriba, y compruebe si hay una múltiple o una capa muy delgada.</translation>
  </message>
  <message>
   <source>{reason} It and deeper reflectors were left out at shots {shots}.</source>
   <translation>{reason} Este y los reflectores más profundos se omitieron en los disparos {shots}.</translation>
  </message>
  <message>
   <source>Reflector {number} is past the limit.</source>
   <translation>El reflector {number} supera el límite.</translation>
  </message>
  <message>
   <source>Reflector {number}: {depth:.1f} ± {error:.2f} m deep, under {velocity:.0f} m/s, dipping {dip:.1f}°.</source>
   <translation>Reflector {number}: a {depth:.1f} ± {error:.2f} m de profundidad, bajo {velocity:.0f} m/s, con buzamiento de {dip:.1f}°.</translation>
  </message>
  <message>
   <source>A shot recorded on one side can hardly tell dip from velocity, so the errors allow for about 10° of dip. Add a reverse shot, or declare the beds level.</source>
   <translation>Un disparo registrado a un solo lado apenas distingue el buzamiento de la velocidad, así que los errores admiten unos 10° de buzamiento. Añada un disparo inverso, o declare las capas horizontales.</translation>
  </message>
  <message>
   <source>Planes fit these picks poorly. Check them in the figure, or fit each shot apart.</source>
   <translation>Los planos se ajustan mal a estos picados. Revíselos en la figura, o ajuste cada disparo por separado.</translation>
  </message>
  <message>
   <source>The map would have {count:,.0f} cells, and the limit is {limit:,}. Use a cell size of {cell:g}.</source>
   <translation>El mapa tendría {count:.0f} celdas, y el límite es {limit}. Use un tamaño de celda de {cell:g}.</translation>
  </message>
  <message>
   <source>The boundary lies where the data do not reach. Check its CRS, or leave it out.</source>
   <translation>El límite está donde no llegan los datos. Compruebe su SRC, u omítalo.</translation>
  </message>
  <message>
   <source>An interval of {interval:g} gives more than {limit} contour levels. Use {least:g} or more.</source>
   <translation>Una equidistancia de {interval:g} da más de {limit} niveles. Use {least:g} o más.</translation>
  </message>
  <message>
   <source>The map has cells of {cell:g}, reaches {corridor:.1f} m beside the lines, and bridges gaps up to {gap:.0f} m.</source>
   <translation>El mapa tiene celdas de {cell:g}, llega a {corridor:.1f} m a los lados de las líneas y cubre huecos de hasta {gap:.0f} m.</translation>
  </message>
  <message>
   <source>The cells are too coarse for these lines. Use smaller ones, or map a part at a time.</source>
   <translation>Las celdas son demasiado grandes para estas líneas. Use otras menores, o cartografíe por partes.</translation>
  </message>
  <message>
   <source>There are {count:,} points to map, and the limit is {limit:,}. Select or filter a part.</source>
   <translation>Hay {count} puntos que cartografiar, y el límite es {limit}. Seleccione o filtre una parte.</translation>
  </message>
  <message>
   <source>A map needs depths at two places or more. Choose another refractor.</source>
   <translation>Un mapa necesita profundidades en dos lugares o más. Elija otro refractor.</translation>
  </message>
  <message>
   <source>There are {count:,} boreholes, and the limit is {limit:,}. Select or filter a part.</source>
   <translation>Hay {count} sondeos, y el límite es {limit}. Seleccione o filtre una parte.</translation>
  </message>
  <message>
   <source>No point has a refractor and a depth. Run a depth method first.</source>
   <translation>Ningún punto tiene refractor y profundidad. Ejecute antes un método de profundidad.</translation>
  </message>
  <message>
   <source>Points without a refractor or a depth of 0 or more are left out: {count}, on the lines {lines}.</source>
   <translation>Se omiten los puntos sin refractor o sin una profundidad de 0 o más: {count}, en las líneas {lines}.</translation>
  </message>
  <message>
   <source>The points have no refractor {number}. Choose one of: {present}.</source>
   <translation>Los puntos no tienen refractor {number}. Elija uno de: {present}.</translation>
  </message>
  <message>
   <source>Refractor {number} is mapped from {count} points.</source>
   <translation>El refractor {number} se cartografía a partir de {count} puntos.</translation>
  </message>
  <message>
   <source>These lines do not see refractor {number}, and add nothing to its map: {lines}.</source>
   <translation>Estas líneas no ven el refractor {number} y no aportan nada a su mapa: {lines}.</translation>
  </message>
  <message>
   <source>The top of the thickness must lie above refractor {number}. Choose a lower number, or 0.</source>
   <translation>El techo del espesor debe estar sobre el refractor {number}. Elija un número menor, o 0.</translation>
  </message>
  <message>
   <source>The thickness is measured from the ground.</source>
   <translation>El espesor se mide desde el terreno.</translation>
  </message>
  <message>
   <source>The thickness is measured from refractor {number}.</source>
   <translation>El espesor se mide desde el refractor {number}.</translation>
  </message>
  <message>
   <source>Along the lines the refractor follows the ground. Consider "Follow the ground".</source>
   <translation>A lo largo de las líneas el refractor sigue el terreno. Considere "Seguir el terreno".</translation>
  </message>
  <message>
   <source>The points state no depth_sd_m, so the uncertainty assumes {percent:.0f}% of the depth.</source>
   <translation>Los puntos no indican depth_sd_m, así que la incertidumbre supone un {percent:.0f}% de la profundidad.</translation>
  </message>
  <message>
   <source>The ground's elevation is unknown on line {line}. Fill in ground_m, or give a DEM that covers it.</source>
   <translation>Se desconoce la cota del terreno en la línea {line}. Rellene ground_m, o indique un MDE que la cubra.</translation>
  </message>
  <message>
   <source>The DEM does not cover the lines. Check its CRS, or leave it out.</source>
   <translation>El MDE no cubre las líneas. Compruebe su SRC, u omítalo.</translation>
  </message>
  <message>
   <source>The DEM is about {offset:.1f} m off the stations, and was moved to them. Check its datum and unit.</source>
   <translation>El MDE difiere unos {offset:.1f} m de las estaciones, y se desplazó hasta ellas. Compruebe su datum y su unidad.</translation>
  </message>
  <message>
   <source>The DEM misses {percent:.0f}% of the map. There the ground is interpolated between the stations.</source>
   <translation>El MDE no cubre el {percent:.0f}% del mapa. Allí el terreno se interpola entre las estaciones.</translation>
  </message>
  <message>
   <source>Boreholes tied: {count}. Before the tie, seismic less drilled depth was {mean:+.2f} m, rms {rms:.2f} m.</source>
   <translation>Sondeos amarrados: {count}. Antes del amarre, la profundidad sísmica menos la perforada era de {mean:+.2f} m, RMS {rms:.2f} m.</translation>
  </message>
  <message>
   <source>These boreholes have no depth of 0 or more, and are not used: {names}.</source>
   <translation>Estos sondeos no tienen una profundidad de 0 o más, y no se usan: {names}.</translation>
  </message>
  <message>
   <source>These boreholes are too far from the lines, and are not used: {names}.</source>
   <translation>Estos sondeos están demasiado lejos de las líneas, y no se usan: {names}.</translation>
  </message>
  <message>
   <source>These boreholes disagree with the seismic depths: {names}. Check that they met the same layer.</source>
   <translation>Estos sondeos discrepan de las profundidades sísmicas: {names}. Compruebe que cortaron la misma capa.</translation>
  </message>
  <message>
   <source>These boreholes contradict their neighbours, and the map passes between them: {names}.</source>
   <translation>Estos sondeos contradicen a sus vecinos, y el mapa pasa entre ellos: {names}.</translation>
  </message>
  <message>
   <source>Cells must be {least:.3g} to {most:.3g} m wide for its geophone spacing.</source>
   <translation>Las celdas deben medir de {least:.3g} a {most:.3g} m de ancho para su separación entre geófonos.</translation>
  </message>
  <message>
   <source>The section would have more than {limit} nodes. Choose wider cells, or split the line.</source>
   <translation>La sección tendría más de {limit} nodos. Elija celdas más anchas, o divida la línea.</translation>
  </message>
  <message>
   <source>The number of layers and known velocities are used only by a start from layers.</source>
   <translation>El número de capas y las velocidades conocidas solo se usan al partir de capas.</translation>
  </message>
  <message>
   <source>The points lie at {velocity:.0f} m/s, midway between the cover and the rock. You can choose another.</source>
   <translation>Los puntos están en {velocity:.0f} m/s, a medio camino entre el recubrimiento y la roca. Puede elegir otra.</translation>
  </message>
  <message>
   <source>No ray reaches {velocity:.0f} m/s below these lines, so they have no points: {lines}.</source>
   <translation>Ningún rayo alcanza {velocity:.0f} m/s bajo estas líneas, así que no tienen puntos: {lines}.</translation>
  </message>
  <message>
   <source>No layers were found, so it started from a gradient. {reason}</source>
   <translation>No se hallaron capas, así que se partió de un gradiente. {reason}</translation>
  </message>
  <message>
   <source>The picks cannot be fitted to their errors, so small features may be noise. State larger errors.</source>
   <translation>Los picados no se pueden ajustar dentro de sus errores, así que los rasgos pequeños pueden ser ruido. Indique errores mayores.</translation>
  </message>
  <message>
   <source>The start already fits the picks, and was not changed. Check that their errors are not too large.</source>
   <translation>El modelo inicial ya se ajusta a los picados y no se modificó. Compruebe que sus errores no son demasiado grandes.</translation>
  </message>
  <message>
   <source>The line was shot in one direction only, so dip and velocity cannot be told apart. Add a reverse shot.</source>
   <translation>La línea se disparó en un solo sentido, así que no se pueden separar el buzamiento y la velocidad. Añada un disparo inverso.</translation>
  </message>
 </context>
</TS>
