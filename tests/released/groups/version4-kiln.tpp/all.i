TOPIC("class_kiln_Mug_en-us")
#include "class_kiln_Mug_en-us.tppi"
END_TOPIC
TOPIC("class_kiln_Ware_en-us")
#include "class_kiln_Ware_en-us.tppi"
END_TOPIC
TOPIC("contents_en-us")
#include "contents_en-us.tppi"
END_TOPIC
TOPIC("gone_en-us")
#include "gone_en-us.tppi"
END_TOPIC
TOPIC("group_wares_en-us")
#include "group_wares_en-us.tppi"
END_TOPIC
TOPIC("index_en-us")
#include "index_en-us.tppi"
END_TOPIC
TOPIC("kiln_ware_h_en-us")
#include "kiln_ware_h_en-us.tppi"
END_TOPIC
TOPIC("namespace_kiln_en-us")
#include "namespace_kiln_en-us.tppi"
END_TOPIC
TOPIC("reference_en-us")
#include "reference_en-us.tppi"
END_TOPIC
TOPIC("start_en-us")
#include "start_en-us.tppi"
END_TOPIC
