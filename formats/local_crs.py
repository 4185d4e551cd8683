"""The CRS of a survey that has none. A GeoPackage without a CRS would reload as degrees."""

LOCAL_GRID_WKT = (
    'ENGCRS["Local grid",EDATUM["Local"],CS[Cartesian,2],'
    'AXIS["easting (X)",east,ORDER[1],LENGTHUNIT["metre",1]],'
    'AXIS["northing (Y)",north,ORDER[2],LENGTHUNIT["metre",1]]]'
)
