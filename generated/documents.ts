// Written by `npm run schemas` from schemas/. Do not edit.
// @ts-nocheck
import type { Validator } from '../src/read/document/validator.js';
"use strict";
export const validateModel: Validator = validate10;
const schema11 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"a model","type":"object","additionalProperties":false,"properties":{"$schema":{"type":"string"},"version":{"type":["number","string"],"enum":[1,"1"],"examples":[1]},"name":{"type":["string","number","boolean"],"pattern":"\\S","examples":["Batch job"]},"description":{"type":["string","number","boolean"]},"clocks":{"type":"array","items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x"]},"examples":[["x"]]},"constants":{"type":"object","additionalProperties":{"type":["string","number","boolean","array","object"],"pattern":"\\S","examples":[3]},"examples":[{"RETRIES":3}]},"variables":{"type":"object","additionalProperties":{"title":"a variable","type":"object","additionalProperties":false,"required":["initial"],"examples":[{"min":0,"max":3,"initial":0},{"initial":false}],"properties":{"min":{"type":["string","number","boolean"],"pattern":"\\S","examples":[0]},"max":{"type":["string","number","boolean"],"pattern":"\\S","examples":[3]},"initial":{"type":["string","number","boolean","array"],"pattern":"\\S","items":{"type":["string","number","boolean"],"pattern":"\\S","examples":[0]},"examples":[0]},"values":{"type":"array","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["idle"]},"examples":[["todo","running","done"]]},"size":{"type":["string","number","boolean"],"pattern":"\\S","examples":[3]}}},"examples":[{"left":{"min":0,"max":3,"initial":3}}]},"ignore":{"type":"array","items":{"type":"string","enum":["unreachable-location","dead-transition","stuck","zero-time-loop","unbounded-wait","vacuous-cost","instant-laps","stops-time","starts-at-target","no-target","model-without-spec","unused-constant","unused-clock","unused-variable","endless-stay","unused-channel"],"examples":["unreachable-location","dead-transition","stuck","zero-time-loop","unbounded-wait","vacuous-cost","instant-laps","stops-time","starts-at-target","no-target","model-without-spec","unused-constant","unused-clock","unused-variable","endless-stay","unused-channel"]},"examples":[["stuck"]]},"initial":{"type":["string","number","boolean"],"pattern":"\\S","examples":["idle"]},"locations":{"type":"object","minProperties":1,"additionalProperties":{"title":"a location","type":"object","additionalProperties":false,"examples":[{"owner":"controller"},{"target":true}],"properties":{"owner":{"type":"string","pattern":"^([Cc][Oo][Nn][Tt][Rr][Oo][Ll][Ll][Ee][Rr]|[Ee][Nn][Vv][Ii][Rr][Oo][Nn][Mm][Ee][Nn][Tt]|[Mm][Ii][Nn]|[Mm][Aa][Xx])$","examples":["controller","environment","min","max"]},"rate":{"type":["string","number","boolean"],"pattern":"\\S","examples":[2],"default":0},"invariant":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x <= 3"]},"urgent":{"type":["boolean","string"],"pattern":"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$","examples":[true,false],"default":false},"target":{"type":["boolean","string"],"pattern":"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$","examples":[true,false],"default":false},"cost":{"type":["string","number","array"],"pattern":"\\S","minItems":1,"items":{"type":"array","minItems":2,"maxItems":2,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":[1]},"examples":[[0,5]]},"default":0,"examples":[5,[[0,5],[2,1]]]},"duration":{"type":["string","number","boolean"],"pattern":"\\S","examples":["1..3"]},"committed":{"type":["boolean","string"],"pattern":"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$","examples":[true,false],"default":false}}},"examples":[{"done":{"target":true}}]},"transitions":{"type":"array","items":{"title":"a transition","type":"object","additionalProperties":false,"required":["from","to"],"examples":[{"from":"idle","to":"done"}],"properties":{"name":{"type":["string","number","boolean"],"pattern":"\\S","examples":["retry"]},"from":{"type":["string","number","boolean","array"],"pattern":"\\S","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["idle"]},"examples":["idle"]},"to":{"type":["string","number","boolean"],"pattern":"\\S","examples":["done"]},"guard":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x >= 1"]},"reset":{"type":["array","string","boolean"],"pattern":"\\S","items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x"]},"examples":[["x"]]},"cost":{"type":["string","number","boolean"],"pattern":"\\S","examples":[1],"default":0},"update":{"type":["array","string"],"pattern":"\\S","items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["left -= 1"]},"examples":["left -= 1"]},"uncontrollable":{"type":["boolean","string"],"pattern":"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$","examples":[true,false],"default":false},"for":{"type":["string","array"],"pattern":"\\S","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["i in 0..2"]},"examples":["i in 0..2"]},"send":{"type":["string","number","boolean"],"pattern":"\\S","examples":["request"]},"receive":{"type":["string","number","boolean"],"pattern":"\\S","examples":["request"]}}},"examples":[[{"from":"idle","to":"done"}]]},"time-unit":{"type":"string","enum":["ms","s","min","h","d"],"examples":["ms","s","min","h","d"]},"cost-unit":{"type":["string","number","boolean"],"pattern":"\\S","examples":["cents"]},"data":{"type":"object","additionalProperties":{"type":["string","number","boolean"],"pattern":"\\S","examples":["deploy/values.yaml"]},"examples":[{"config":"deploy/values.yaml"}]},"channels":{"type":["array","object"],"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["go"]},"additionalProperties":{"title":"a channel","type":"object","additionalProperties":false,"examples":[{"size":3},{"broadcast":true}],"properties":{"size":{"type":["string","number","boolean"],"pattern":"\\S","examples":[3]},"broadcast":{"type":["boolean","string"],"pattern":"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$","examples":[true,false],"default":false}}},"examples":[["request","reply"]]},"components":{"type":"object","minProperties":1,"additionalProperties":{"title":"a component","type":"object","additionalProperties":false,"required":["initial","locations","transitions"],"examples":[{"initial":"idle","locations":{"idle":{}},"transitions":[]}],"properties":{"description":{"type":["string","number","boolean"]},"for":{"type":["string","array"],"pattern":"\\S","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["i in 0..2"]},"examples":["i in 0..2"]},"clocks":{"type":"array","items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x"]},"examples":[["x"]]},"variables":{"type":"object","additionalProperties":{"title":"a variable","type":"object","additionalProperties":false,"required":["initial"],"examples":[{"min":0,"max":3,"initial":0},{"initial":false}],"properties":{"min":{"type":["string","number","boolean"],"pattern":"\\S","examples":[0]},"max":{"type":["string","number","boolean"],"pattern":"\\S","examples":[3]},"initial":{"type":["string","number","boolean","array"],"pattern":"\\S","items":{"type":["string","number","boolean"],"pattern":"\\S","examples":[0]},"examples":[0]},"values":{"type":"array","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["idle"]},"examples":[["todo","running","done"]]},"size":{"type":["string","number","boolean"],"pattern":"\\S","examples":[3]}}},"examples":[{"left":{"min":0,"max":3,"initial":3}}]},"initial":{"type":["string","number","boolean"],"pattern":"\\S","examples":["idle"]},"locations":{"type":"object","minProperties":1,"additionalProperties":{"title":"a location","type":"object","additionalProperties":false,"examples":[{"owner":"controller"},{"target":true}],"properties":{"owner":{"type":"string","pattern":"^([Cc][Oo][Nn][Tt][Rr][Oo][Ll][Ll][Ee][Rr]|[Ee][Nn][Vv][Ii][Rr][Oo][Nn][Mm][Ee][Nn][Tt]|[Mm][Ii][Nn]|[Mm][Aa][Xx])$","examples":["controller","environment","min","max"]},"rate":{"type":["string","number","boolean"],"pattern":"\\S","examples":[2],"default":0},"invariant":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x <= 3"]},"urgent":{"type":["boolean","string"],"pattern":"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$","examples":[true,false],"default":false},"target":{"type":["boolean","string"],"pattern":"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$","examples":[true,false],"default":false},"cost":{"type":["string","number","array"],"pattern":"\\S","minItems":1,"items":{"type":"array","minItems":2,"maxItems":2,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":[1]},"examples":[[0,5]]},"default":0,"examples":[5,[[0,5],[2,1]]]},"duration":{"type":["string","number","boolean"],"pattern":"\\S","examples":["1..3"]},"committed":{"type":["boolean","string"],"pattern":"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$","examples":[true,false],"default":false}}},"examples":[{"done":{"target":true}}]},"transitions":{"type":"array","items":{"title":"a transition","type":"object","additionalProperties":false,"required":["from","to"],"examples":[{"from":"idle","to":"done"}],"properties":{"name":{"type":["string","number","boolean"],"pattern":"\\S","examples":["retry"]},"from":{"type":["string","number","boolean","array"],"pattern":"\\S","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["idle"]},"examples":["idle"]},"to":{"type":["string","number","boolean"],"pattern":"\\S","examples":["done"]},"guard":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x >= 1"]},"reset":{"type":["array","string","boolean"],"pattern":"\\S","items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x"]},"examples":[["x"]]},"cost":{"type":["string","number","boolean"],"pattern":"\\S","examples":[1],"default":0},"update":{"type":["array","string"],"pattern":"\\S","items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["left -= 1"]},"examples":["left -= 1"]},"uncontrollable":{"type":["boolean","string"],"pattern":"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$","examples":[true,false],"default":false},"for":{"type":["string","array"],"pattern":"\\S","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["i in 0..2"]},"examples":["i in 0..2"]},"send":{"type":["string","number","boolean"],"pattern":"\\S","examples":["request"]},"receive":{"type":["string","number","boolean"],"pattern":"\\S","examples":["request"]}}},"examples":[[{"from":"idle","to":"done"}]]}}},"examples":[{"client":{"initial":"idle","locations":{"idle":{}},"transitions":[]}}]},"target":{"type":["string","number","boolean"],"pattern":"\\S","examples":["client.done"]}},"if":{"required":["components"]},"else":{"title":"a model","required":["initial","locations","transitions"],"properties":{"initial":{"examples":["idle"]},"locations":{"examples":[{"done":{"target":true}}]},"transitions":{"examples":[[{"from":"idle","to":"done"}]]},"components":{}}}};
const func2 = Object.prototype.hasOwnProperty;
const pattern0 = new RegExp("\\S", "u");
const pattern10 = new RegExp("^([Cc][Oo][Nn][Tt][Rr][Oo][Ll][Ll][Ee][Rr]|[Ee][Nn][Vv][Ii][Rr][Oo][Nn][Mm][Ee][Nn][Tt]|[Mm][Ii][Nn]|[Mm][Aa][Xx])$", "u");
const pattern13 = new RegExp("^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$", "u");

function validate10(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
const _errs1 = errors;
let valid0 = true;
const _errs2 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.components === undefined) && (missing0 = "components")){
const err0 = {};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
var _valid0 = _errs2 === errors;
errors = _errs1;
if(vErrors !== null){
if(_errs1){
vErrors.length = _errs1;
}
else {
vErrors = null;
}
}
if(!_valid0){
const _errs3 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.initial === undefined){
const err1 = {instancePath,schemaPath:"#/else/required",keyword:"required",params:{missingProperty: "initial"},schema:schema11.else.required,parentSchema:schema11.else,data};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.locations === undefined){
const err2 = {instancePath,schemaPath:"#/else/required",keyword:"required",params:{missingProperty: "locations"},schema:schema11.else.required,parentSchema:schema11.else,data};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data.transitions === undefined){
const err3 = {instancePath,schemaPath:"#/else/required",keyword:"required",params:{missingProperty: "transitions"},schema:schema11.else.required,parentSchema:schema11.else,data};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
var _valid0 = _errs3 === errors;
valid0 = _valid0;
}
if(!valid0){
const err4 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: "else"},schema:schema11.if,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
if(!(func2.call(schema11.properties, key0))){
const err5 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
if(data.$schema !== undefined){
let data0 = data.$schema;
if(typeof data0 !== "string"){
const err6 = {instancePath:instancePath+"/$schema",schemaPath:"#/properties/%24schema/type",keyword:"type",params:{type: "string"},schema:schema11.properties.$schema.type,parentSchema:schema11.properties.$schema,data:data0};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
if(data.version !== undefined){
let data1 = data.version;
if((!((typeof data1 == "number") && (isFinite(data1)))) && (typeof data1 !== "string")){
const err7 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/type",keyword:"type",params:{type: schema11.properties.version.type},schema:schema11.properties.version.type,parentSchema:schema11.properties.version,data:data1};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(!((data1 === 1) || (data1 === "1"))){
const err8 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues: schema11.properties.version.enum},schema:schema11.properties.version.enum,parentSchema:schema11.properties.version,data:data1};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data.name !== undefined){
let data2 = data.name;
if(((typeof data2 !== "string") && (!((typeof data2 == "number") && (isFinite(data2))))) && (typeof data2 !== "boolean")){
const err9 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: schema11.properties.name.type},schema:schema11.properties.name.type,parentSchema:schema11.properties.name,data:data2};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(typeof data2 === "string"){
if(!pattern0.test(data2)){
const err10 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.name,data:data2};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
if(data.description !== undefined){
let data3 = data.description;
if(((typeof data3 !== "string") && (!((typeof data3 == "number") && (isFinite(data3))))) && (typeof data3 !== "boolean")){
const err11 = {instancePath:instancePath+"/description",schemaPath:"#/properties/description/type",keyword:"type",params:{type: schema11.properties.description.type},schema:schema11.properties.description.type,parentSchema:schema11.properties.description,data:data3};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
if(data.clocks !== undefined){
let data4 = data.clocks;
if(Array.isArray(data4)){
const len0 = data4.length;
for(let i0=0; i0<len0; i0++){
let data5 = data4[i0];
if(((typeof data5 !== "string") && (!((typeof data5 == "number") && (isFinite(data5))))) && (typeof data5 !== "boolean")){
const err12 = {instancePath:instancePath+"/clocks/" + i0,schemaPath:"#/properties/clocks/items/type",keyword:"type",params:{type: schema11.properties.clocks.items.type},schema:schema11.properties.clocks.items.type,parentSchema:schema11.properties.clocks.items,data:data5};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if(typeof data5 === "string"){
if(!pattern0.test(data5)){
const err13 = {instancePath:instancePath+"/clocks/" + i0,schemaPath:"#/properties/clocks/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.clocks.items,data:data5};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
}
}
else {
const err14 = {instancePath:instancePath+"/clocks",schemaPath:"#/properties/clocks/type",keyword:"type",params:{type: "array"},schema:schema11.properties.clocks.type,parentSchema:schema11.properties.clocks,data:data4};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
if(data.constants !== undefined){
let data6 = data.constants;
if(data6 && typeof data6 == "object" && !Array.isArray(data6)){
for(const key1 in data6){
let data7 = data6[key1];
if((((!data7 || typeof data7 != "object") && (typeof data7 !== "string")) && (!((typeof data7 == "number") && (isFinite(data7))))) && (typeof data7 !== "boolean")){
const err15 = {instancePath:instancePath+"/constants/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/constants/additionalProperties/type",keyword:"type",params:{type: schema11.properties.constants.additionalProperties.type},schema:schema11.properties.constants.additionalProperties.type,parentSchema:schema11.properties.constants.additionalProperties,data:data7};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(typeof data7 === "string"){
if(!pattern0.test(data7)){
const err16 = {instancePath:instancePath+"/constants/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/constants/additionalProperties/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.constants.additionalProperties,data:data7};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
}
}
else {
const err17 = {instancePath:instancePath+"/constants",schemaPath:"#/properties/constants/type",keyword:"type",params:{type: "object"},schema:schema11.properties.constants.type,parentSchema:schema11.properties.constants,data:data6};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
if(data.variables !== undefined){
let data8 = data.variables;
if(data8 && typeof data8 == "object" && !Array.isArray(data8)){
for(const key2 in data8){
let data9 = data8[key2];
if(data9 && typeof data9 == "object" && !Array.isArray(data9)){
if(data9.initial === undefined){
const err18 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/variables/additionalProperties/required",keyword:"required",params:{missingProperty: "initial"},schema:schema11.properties.variables.additionalProperties.required,parentSchema:schema11.properties.variables.additionalProperties,data:data9};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
for(const key3 in data9){
if(!(((((key3 === "min") || (key3 === "max")) || (key3 === "initial")) || (key3 === "values")) || (key3 === "size"))){
const err19 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/variables/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},schema:false,parentSchema:schema11.properties.variables.additionalProperties,data:data9};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
if(data9.min !== undefined){
let data10 = data9.min;
if(((typeof data10 !== "string") && (!((typeof data10 == "number") && (isFinite(data10))))) && (typeof data10 !== "boolean")){
const err20 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/min",schemaPath:"#/properties/variables/additionalProperties/properties/min/type",keyword:"type",params:{type: schema11.properties.variables.additionalProperties.properties.min.type},schema:schema11.properties.variables.additionalProperties.properties.min.type,parentSchema:schema11.properties.variables.additionalProperties.properties.min,data:data10};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
if(typeof data10 === "string"){
if(!pattern0.test(data10)){
const err21 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/min",schemaPath:"#/properties/variables/additionalProperties/properties/min/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.variables.additionalProperties.properties.min,data:data10};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
}
if(data9.max !== undefined){
let data11 = data9.max;
if(((typeof data11 !== "string") && (!((typeof data11 == "number") && (isFinite(data11))))) && (typeof data11 !== "boolean")){
const err22 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/max",schemaPath:"#/properties/variables/additionalProperties/properties/max/type",keyword:"type",params:{type: schema11.properties.variables.additionalProperties.properties.max.type},schema:schema11.properties.variables.additionalProperties.properties.max.type,parentSchema:schema11.properties.variables.additionalProperties.properties.max,data:data11};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
if(typeof data11 === "string"){
if(!pattern0.test(data11)){
const err23 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/max",schemaPath:"#/properties/variables/additionalProperties/properties/max/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.variables.additionalProperties.properties.max,data:data11};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
}
}
if(data9.initial !== undefined){
let data12 = data9.initial;
if((((typeof data12 !== "string") && (!((typeof data12 == "number") && (isFinite(data12))))) && (typeof data12 !== "boolean")) && (!(Array.isArray(data12)))){
const err24 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/initial",schemaPath:"#/properties/variables/additionalProperties/properties/initial/type",keyword:"type",params:{type: schema11.properties.variables.additionalProperties.properties.initial.type},schema:schema11.properties.variables.additionalProperties.properties.initial.type,parentSchema:schema11.properties.variables.additionalProperties.properties.initial,data:data12};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
if(typeof data12 === "string"){
if(!pattern0.test(data12)){
const err25 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/initial",schemaPath:"#/properties/variables/additionalProperties/properties/initial/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.variables.additionalProperties.properties.initial,data:data12};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
}
if(Array.isArray(data12)){
const len1 = data12.length;
for(let i1=0; i1<len1; i1++){
let data13 = data12[i1];
if(((typeof data13 !== "string") && (!((typeof data13 == "number") && (isFinite(data13))))) && (typeof data13 !== "boolean")){
const err26 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/initial/" + i1,schemaPath:"#/properties/variables/additionalProperties/properties/initial/items/type",keyword:"type",params:{type: schema11.properties.variables.additionalProperties.properties.initial.items.type},schema:schema11.properties.variables.additionalProperties.properties.initial.items.type,parentSchema:schema11.properties.variables.additionalProperties.properties.initial.items,data:data13};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
if(typeof data13 === "string"){
if(!pattern0.test(data13)){
const err27 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/initial/" + i1,schemaPath:"#/properties/variables/additionalProperties/properties/initial/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.variables.additionalProperties.properties.initial.items,data:data13};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
}
}
}
}
if(data9.values !== undefined){
let data14 = data9.values;
if(Array.isArray(data14)){
if(data14.length < 1){
const err28 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/values",schemaPath:"#/properties/variables/additionalProperties/properties/values/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema11.properties.variables.additionalProperties.properties.values,data:data14};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
const len2 = data14.length;
for(let i2=0; i2<len2; i2++){
let data15 = data14[i2];
if(((typeof data15 !== "string") && (!((typeof data15 == "number") && (isFinite(data15))))) && (typeof data15 !== "boolean")){
const err29 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/values/" + i2,schemaPath:"#/properties/variables/additionalProperties/properties/values/items/type",keyword:"type",params:{type: schema11.properties.variables.additionalProperties.properties.values.items.type},schema:schema11.properties.variables.additionalProperties.properties.values.items.type,parentSchema:schema11.properties.variables.additionalProperties.properties.values.items,data:data15};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
if(typeof data15 === "string"){
if(!pattern0.test(data15)){
const err30 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/values/" + i2,schemaPath:"#/properties/variables/additionalProperties/properties/values/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.variables.additionalProperties.properties.values.items,data:data15};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
}
}
}
else {
const err31 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/values",schemaPath:"#/properties/variables/additionalProperties/properties/values/type",keyword:"type",params:{type: "array"},schema:schema11.properties.variables.additionalProperties.properties.values.type,parentSchema:schema11.properties.variables.additionalProperties.properties.values,data:data14};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
}
if(data9.size !== undefined){
let data16 = data9.size;
if(((typeof data16 !== "string") && (!((typeof data16 == "number") && (isFinite(data16))))) && (typeof data16 !== "boolean")){
const err32 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/size",schemaPath:"#/properties/variables/additionalProperties/properties/size/type",keyword:"type",params:{type: schema11.properties.variables.additionalProperties.properties.size.type},schema:schema11.properties.variables.additionalProperties.properties.size.type,parentSchema:schema11.properties.variables.additionalProperties.properties.size,data:data16};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
if(typeof data16 === "string"){
if(!pattern0.test(data16)){
const err33 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1")+"/size",schemaPath:"#/properties/variables/additionalProperties/properties/size/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.variables.additionalProperties.properties.size,data:data16};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
}
}
}
else {
const err34 = {instancePath:instancePath+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/variables/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema11.properties.variables.additionalProperties.type,parentSchema:schema11.properties.variables.additionalProperties,data:data9};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
}
}
else {
const err35 = {instancePath:instancePath+"/variables",schemaPath:"#/properties/variables/type",keyword:"type",params:{type: "object"},schema:schema11.properties.variables.type,parentSchema:schema11.properties.variables,data:data8};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
}
if(data.ignore !== undefined){
let data17 = data.ignore;
if(Array.isArray(data17)){
const len3 = data17.length;
for(let i3=0; i3<len3; i3++){
let data18 = data17[i3];
if(typeof data18 !== "string"){
const err36 = {instancePath:instancePath+"/ignore/" + i3,schemaPath:"#/properties/ignore/items/type",keyword:"type",params:{type: "string"},schema:schema11.properties.ignore.items.type,parentSchema:schema11.properties.ignore.items,data:data18};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
if(!((((((((((((((((data18 === "unreachable-location") || (data18 === "dead-transition")) || (data18 === "stuck")) || (data18 === "zero-time-loop")) || (data18 === "unbounded-wait")) || (data18 === "vacuous-cost")) || (data18 === "instant-laps")) || (data18 === "stops-time")) || (data18 === "starts-at-target")) || (data18 === "no-target")) || (data18 === "model-without-spec")) || (data18 === "unused-constant")) || (data18 === "unused-clock")) || (data18 === "unused-variable")) || (data18 === "endless-stay")) || (data18 === "unused-channel"))){
const err37 = {instancePath:instancePath+"/ignore/" + i3,schemaPath:"#/properties/ignore/items/enum",keyword:"enum",params:{allowedValues: schema11.properties.ignore.items.enum},schema:schema11.properties.ignore.items.enum,parentSchema:schema11.properties.ignore.items,data:data18};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
}
}
else {
const err38 = {instancePath:instancePath+"/ignore",schemaPath:"#/properties/ignore/type",keyword:"type",params:{type: "array"},schema:schema11.properties.ignore.type,parentSchema:schema11.properties.ignore,data:data17};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
}
if(data.initial !== undefined){
let data19 = data.initial;
if(((typeof data19 !== "string") && (!((typeof data19 == "number") && (isFinite(data19))))) && (typeof data19 !== "boolean")){
const err39 = {instancePath:instancePath+"/initial",schemaPath:"#/properties/initial/type",keyword:"type",params:{type: schema11.properties.initial.type},schema:schema11.properties.initial.type,parentSchema:schema11.properties.initial,data:data19};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
}
if(typeof data19 === "string"){
if(!pattern0.test(data19)){
const err40 = {instancePath:instancePath+"/initial",schemaPath:"#/properties/initial/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.initial,data:data19};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
}
}
if(data.locations !== undefined){
let data20 = data.locations;
if(data20 && typeof data20 == "object" && !Array.isArray(data20)){
if(Object.keys(data20).length < 1){
const err41 = {instancePath:instancePath+"/locations",schemaPath:"#/properties/locations/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema11.properties.locations,data:data20};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
for(const key4 in data20){
let data21 = data20[key4];
if(data21 && typeof data21 == "object" && !Array.isArray(data21)){
for(const key5 in data21){
if(!((((((((key5 === "owner") || (key5 === "rate")) || (key5 === "invariant")) || (key5 === "urgent")) || (key5 === "target")) || (key5 === "cost")) || (key5 === "duration")) || (key5 === "committed"))){
const err42 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/locations/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key5},schema:false,parentSchema:schema11.properties.locations.additionalProperties,data:data21};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
}
if(data21.owner !== undefined){
let data22 = data21.owner;
if(typeof data22 === "string"){
if(!pattern10.test(data22)){
const err43 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/owner",schemaPath:"#/properties/locations/additionalProperties/properties/owner/pattern",keyword:"pattern",params:{pattern: "^([Cc][Oo][Nn][Tt][Rr][Oo][Ll][Ll][Ee][Rr]|[Ee][Nn][Vv][Ii][Rr][Oo][Nn][Mm][Ee][Nn][Tt]|[Mm][Ii][Nn]|[Mm][Aa][Xx])$"},schema:"^([Cc][Oo][Nn][Tt][Rr][Oo][Ll][Ll][Ee][Rr]|[Ee][Nn][Vv][Ii][Rr][Oo][Nn][Mm][Ee][Nn][Tt]|[Mm][Ii][Nn]|[Mm][Aa][Xx])$",parentSchema:schema11.properties.locations.additionalProperties.properties.owner,data:data22};
if(vErrors === null){
vErrors = [err43];
}
else {
vErrors.push(err43);
}
errors++;
}
}
else {
const err44 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/owner",schemaPath:"#/properties/locations/additionalProperties/properties/owner/type",keyword:"type",params:{type: "string"},schema:schema11.properties.locations.additionalProperties.properties.owner.type,parentSchema:schema11.properties.locations.additionalProperties.properties.owner,data:data22};
if(vErrors === null){
vErrors = [err44];
}
else {
vErrors.push(err44);
}
errors++;
}
}
if(data21.rate !== undefined){
let data23 = data21.rate;
if(((typeof data23 !== "string") && (!((typeof data23 == "number") && (isFinite(data23))))) && (typeof data23 !== "boolean")){
const err45 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/rate",schemaPath:"#/properties/locations/additionalProperties/properties/rate/type",keyword:"type",params:{type: schema11.properties.locations.additionalProperties.properties.rate.type},schema:schema11.properties.locations.additionalProperties.properties.rate.type,parentSchema:schema11.properties.locations.additionalProperties.properties.rate,data:data23};
if(vErrors === null){
vErrors = [err45];
}
else {
vErrors.push(err45);
}
errors++;
}
if(typeof data23 === "string"){
if(!pattern0.test(data23)){
const err46 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/rate",schemaPath:"#/properties/locations/additionalProperties/properties/rate/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.locations.additionalProperties.properties.rate,data:data23};
if(vErrors === null){
vErrors = [err46];
}
else {
vErrors.push(err46);
}
errors++;
}
}
}
if(data21.invariant !== undefined){
let data24 = data21.invariant;
if(((typeof data24 !== "string") && (!((typeof data24 == "number") && (isFinite(data24))))) && (typeof data24 !== "boolean")){
const err47 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/invariant",schemaPath:"#/properties/locations/additionalProperties/properties/invariant/type",keyword:"type",params:{type: schema11.properties.locations.additionalProperties.properties.invariant.type},schema:schema11.properties.locations.additionalProperties.properties.invariant.type,parentSchema:schema11.properties.locations.additionalProperties.properties.invariant,data:data24};
if(vErrors === null){
vErrors = [err47];
}
else {
vErrors.push(err47);
}
errors++;
}
if(typeof data24 === "string"){
if(!pattern0.test(data24)){
const err48 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/invariant",schemaPath:"#/properties/locations/additionalProperties/properties/invariant/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.locations.additionalProperties.properties.invariant,data:data24};
if(vErrors === null){
vErrors = [err48];
}
else {
vErrors.push(err48);
}
errors++;
}
}
}
if(data21.urgent !== undefined){
let data25 = data21.urgent;
if((typeof data25 !== "boolean") && (typeof data25 !== "string")){
const err49 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/urgent",schemaPath:"#/properties/locations/additionalProperties/properties/urgent/type",keyword:"type",params:{type: schema11.properties.locations.additionalProperties.properties.urgent.type},schema:schema11.properties.locations.additionalProperties.properties.urgent.type,parentSchema:schema11.properties.locations.additionalProperties.properties.urgent,data:data25};
if(vErrors === null){
vErrors = [err49];
}
else {
vErrors.push(err49);
}
errors++;
}
if(typeof data25 === "string"){
if(!pattern13.test(data25)){
const err50 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/urgent",schemaPath:"#/properties/locations/additionalProperties/properties/urgent/pattern",keyword:"pattern",params:{pattern: "^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$"},schema:"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$",parentSchema:schema11.properties.locations.additionalProperties.properties.urgent,data:data25};
if(vErrors === null){
vErrors = [err50];
}
else {
vErrors.push(err50);
}
errors++;
}
}
}
if(data21.target !== undefined){
let data26 = data21.target;
if((typeof data26 !== "boolean") && (typeof data26 !== "string")){
const err51 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/target",schemaPath:"#/properties/locations/additionalProperties/properties/target/type",keyword:"type",params:{type: schema11.properties.locations.additionalProperties.properties.target.type},schema:schema11.properties.locations.additionalProperties.properties.target.type,parentSchema:schema11.properties.locations.additionalProperties.properties.target,data:data26};
if(vErrors === null){
vErrors = [err51];
}
else {
vErrors.push(err51);
}
errors++;
}
if(typeof data26 === "string"){
if(!pattern13.test(data26)){
const err52 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/target",schemaPath:"#/properties/locations/additionalProperties/properties/target/pattern",keyword:"pattern",params:{pattern: "^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$"},schema:"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$",parentSchema:schema11.properties.locations.additionalProperties.properties.target,data:data26};
if(vErrors === null){
vErrors = [err52];
}
else {
vErrors.push(err52);
}
errors++;
}
}
}
if(data21.cost !== undefined){
let data27 = data21.cost;
if(((typeof data27 !== "string") && (!((typeof data27 == "number") && (isFinite(data27))))) && (!(Array.isArray(data27)))){
const err53 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/cost",schemaPath:"#/properties/locations/additionalProperties/properties/cost/type",keyword:"type",params:{type: schema11.properties.locations.additionalProperties.properties.cost.type},schema:schema11.properties.locations.additionalProperties.properties.cost.type,parentSchema:schema11.properties.locations.additionalProperties.properties.cost,data:data27};
if(vErrors === null){
vErrors = [err53];
}
else {
vErrors.push(err53);
}
errors++;
}
if(typeof data27 === "string"){
if(!pattern0.test(data27)){
const err54 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/cost",schemaPath:"#/properties/locations/additionalProperties/properties/cost/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.locations.additionalProperties.properties.cost,data:data27};
if(vErrors === null){
vErrors = [err54];
}
else {
vErrors.push(err54);
}
errors++;
}
}
if(Array.isArray(data27)){
if(data27.length < 1){
const err55 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/cost",schemaPath:"#/properties/locations/additionalProperties/properties/cost/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema11.properties.locations.additionalProperties.properties.cost,data:data27};
if(vErrors === null){
vErrors = [err55];
}
else {
vErrors.push(err55);
}
errors++;
}
const len4 = data27.length;
for(let i4=0; i4<len4; i4++){
let data28 = data27[i4];
if(Array.isArray(data28)){
if(data28.length > 2){
const err56 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/cost/" + i4,schemaPath:"#/properties/locations/additionalProperties/properties/cost/items/maxItems",keyword:"maxItems",params:{limit: 2},schema:2,parentSchema:schema11.properties.locations.additionalProperties.properties.cost.items,data:data28};
if(vErrors === null){
vErrors = [err56];
}
else {
vErrors.push(err56);
}
errors++;
}
if(data28.length < 2){
const err57 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/cost/" + i4,schemaPath:"#/properties/locations/additionalProperties/properties/cost/items/minItems",keyword:"minItems",params:{limit: 2},schema:2,parentSchema:schema11.properties.locations.additionalProperties.properties.cost.items,data:data28};
if(vErrors === null){
vErrors = [err57];
}
else {
vErrors.push(err57);
}
errors++;
}
const len5 = data28.length;
for(let i5=0; i5<len5; i5++){
let data29 = data28[i5];
if(((typeof data29 !== "string") && (!((typeof data29 == "number") && (isFinite(data29))))) && (typeof data29 !== "boolean")){
const err58 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/cost/" + i4+"/" + i5,schemaPath:"#/properties/locations/additionalProperties/properties/cost/items/items/type",keyword:"type",params:{type: schema11.properties.locations.additionalProperties.properties.cost.items.items.type},schema:schema11.properties.locations.additionalProperties.properties.cost.items.items.type,parentSchema:schema11.properties.locations.additionalProperties.properties.cost.items.items,data:data29};
if(vErrors === null){
vErrors = [err58];
}
else {
vErrors.push(err58);
}
errors++;
}
if(typeof data29 === "string"){
if(!pattern0.test(data29)){
const err59 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/cost/" + i4+"/" + i5,schemaPath:"#/properties/locations/additionalProperties/properties/cost/items/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.locations.additionalProperties.properties.cost.items.items,data:data29};
if(vErrors === null){
vErrors = [err59];
}
else {
vErrors.push(err59);
}
errors++;
}
}
}
}
else {
const err60 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/cost/" + i4,schemaPath:"#/properties/locations/additionalProperties/properties/cost/items/type",keyword:"type",params:{type: "array"},schema:schema11.properties.locations.additionalProperties.properties.cost.items.type,parentSchema:schema11.properties.locations.additionalProperties.properties.cost.items,data:data28};
if(vErrors === null){
vErrors = [err60];
}
else {
vErrors.push(err60);
}
errors++;
}
}
}
}
if(data21.duration !== undefined){
let data30 = data21.duration;
if(((typeof data30 !== "string") && (!((typeof data30 == "number") && (isFinite(data30))))) && (typeof data30 !== "boolean")){
const err61 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/duration",schemaPath:"#/properties/locations/additionalProperties/properties/duration/type",keyword:"type",params:{type: schema11.properties.locations.additionalProperties.properties.duration.type},schema:schema11.properties.locations.additionalProperties.properties.duration.type,parentSchema:schema11.properties.locations.additionalProperties.properties.duration,data:data30};
if(vErrors === null){
vErrors = [err61];
}
else {
vErrors.push(err61);
}
errors++;
}
if(typeof data30 === "string"){
if(!pattern0.test(data30)){
const err62 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/duration",schemaPath:"#/properties/locations/additionalProperties/properties/duration/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.locations.additionalProperties.properties.duration,data:data30};
if(vErrors === null){
vErrors = [err62];
}
else {
vErrors.push(err62);
}
errors++;
}
}
}
if(data21.committed !== undefined){
let data31 = data21.committed;
if((typeof data31 !== "boolean") && (typeof data31 !== "string")){
const err63 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/committed",schemaPath:"#/properties/locations/additionalProperties/properties/committed/type",keyword:"type",params:{type: schema11.properties.locations.additionalProperties.properties.committed.type},schema:schema11.properties.locations.additionalProperties.properties.committed.type,parentSchema:schema11.properties.locations.additionalProperties.properties.committed,data:data31};
if(vErrors === null){
vErrors = [err63];
}
else {
vErrors.push(err63);
}
errors++;
}
if(typeof data31 === "string"){
if(!pattern13.test(data31)){
const err64 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1")+"/committed",schemaPath:"#/properties/locations/additionalProperties/properties/committed/pattern",keyword:"pattern",params:{pattern: "^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$"},schema:"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$",parentSchema:schema11.properties.locations.additionalProperties.properties.committed,data:data31};
if(vErrors === null){
vErrors = [err64];
}
else {
vErrors.push(err64);
}
errors++;
}
}
}
}
else {
const err65 = {instancePath:instancePath+"/locations/" + key4.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/locations/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema11.properties.locations.additionalProperties.type,parentSchema:schema11.properties.locations.additionalProperties,data:data21};
if(vErrors === null){
vErrors = [err65];
}
else {
vErrors.push(err65);
}
errors++;
}
}
}
else {
const err66 = {instancePath:instancePath+"/locations",schemaPath:"#/properties/locations/type",keyword:"type",params:{type: "object"},schema:schema11.properties.locations.type,parentSchema:schema11.properties.locations,data:data20};
if(vErrors === null){
vErrors = [err66];
}
else {
vErrors.push(err66);
}
errors++;
}
}
if(data.transitions !== undefined){
let data32 = data.transitions;
if(Array.isArray(data32)){
const len6 = data32.length;
for(let i6=0; i6<len6; i6++){
let data33 = data32[i6];
if(data33 && typeof data33 == "object" && !Array.isArray(data33)){
if(data33.from === undefined){
const err67 = {instancePath:instancePath+"/transitions/" + i6,schemaPath:"#/properties/transitions/items/required",keyword:"required",params:{missingProperty: "from"},schema:schema11.properties.transitions.items.required,parentSchema:schema11.properties.transitions.items,data:data33};
if(vErrors === null){
vErrors = [err67];
}
else {
vErrors.push(err67);
}
errors++;
}
if(data33.to === undefined){
const err68 = {instancePath:instancePath+"/transitions/" + i6,schemaPath:"#/properties/transitions/items/required",keyword:"required",params:{missingProperty: "to"},schema:schema11.properties.transitions.items.required,parentSchema:schema11.properties.transitions.items,data:data33};
if(vErrors === null){
vErrors = [err68];
}
else {
vErrors.push(err68);
}
errors++;
}
for(const key6 in data33){
if(!(func2.call(schema11.properties.transitions.items.properties, key6))){
const err69 = {instancePath:instancePath+"/transitions/" + i6,schemaPath:"#/properties/transitions/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key6},schema:false,parentSchema:schema11.properties.transitions.items,data:data33};
if(vErrors === null){
vErrors = [err69];
}
else {
vErrors.push(err69);
}
errors++;
}
}
if(data33.name !== undefined){
let data34 = data33.name;
if(((typeof data34 !== "string") && (!((typeof data34 == "number") && (isFinite(data34))))) && (typeof data34 !== "boolean")){
const err70 = {instancePath:instancePath+"/transitions/" + i6+"/name",schemaPath:"#/properties/transitions/items/properties/name/type",keyword:"type",params:{type: schema11.properties.transitions.items.properties.name.type},schema:schema11.properties.transitions.items.properties.name.type,parentSchema:schema11.properties.transitions.items.properties.name,data:data34};
if(vErrors === null){
vErrors = [err70];
}
else {
vErrors.push(err70);
}
errors++;
}
if(typeof data34 === "string"){
if(!pattern0.test(data34)){
const err71 = {instancePath:instancePath+"/transitions/" + i6+"/name",schemaPath:"#/properties/transitions/items/properties/name/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.transitions.items.properties.name,data:data34};
if(vErrors === null){
vErrors = [err71];
}
else {
vErrors.push(err71);
}
errors++;
}
}
}
if(data33.from !== undefined){
let data35 = data33.from;
if((((typeof data35 !== "string") && (!((typeof data35 == "number") && (isFinite(data35))))) && (typeof data35 !== "boolean")) && (!(Array.isArray(data35)))){
const err72 = {instancePath:instancePath+"/transitions/" + i6+"/from",schemaPath:"#/properties/transitions/items/properties/from/type",keyword:"type",params:{type: schema11.properties.transitions.items.properties.from.type},schema:schema11.properties.transitions.items.properties.from.type,parentSchema:schema11.properties.transitions.items.properties.from,data:data35};
if(vErrors === null){
vErrors = [err72];
}
else {
vErrors.push(err72);
}
errors++;
}
if(typeof data35 === "string"){
if(!pattern0.test(data35)){
const err73 = {instancePath:instancePath+"/transitions/" + i6+"/from",schemaPath:"#/properties/transitions/items/properties/from/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.transitions.items.properties.from,data:data35};
if(vErrors === null){
vErrors = [err73];
}
else {
vErrors.push(err73);
}
errors++;
}
}
if(Array.isArray(data35)){
if(data35.length < 1){
const err74 = {instancePath:instancePath+"/transitions/" + i6+"/from",schemaPath:"#/properties/transitions/items/properties/from/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema11.properties.transitions.items.properties.from,data:data35};
if(vErrors === null){
vErrors = [err74];
}
else {
vErrors.push(err74);
}
errors++;
}
const len7 = data35.length;
for(let i7=0; i7<len7; i7++){
let data36 = data35[i7];
if(((typeof data36 !== "string") && (!((typeof data36 == "number") && (isFinite(data36))))) && (typeof data36 !== "boolean")){
const err75 = {instancePath:instancePath+"/transitions/" + i6+"/from/" + i7,schemaPath:"#/properties/transitions/items/properties/from/items/type",keyword:"type",params:{type: schema11.properties.transitions.items.properties.from.items.type},schema:schema11.properties.transitions.items.properties.from.items.type,parentSchema:schema11.properties.transitions.items.properties.from.items,data:data36};
if(vErrors === null){
vErrors = [err75];
}
else {
vErrors.push(err75);
}
errors++;
}
if(typeof data36 === "string"){
if(!pattern0.test(data36)){
const err76 = {instancePath:instancePath+"/transitions/" + i6+"/from/" + i7,schemaPath:"#/properties/transitions/items/properties/from/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.transitions.items.properties.from.items,data:data36};
if(vErrors === null){
vErrors = [err76];
}
else {
vErrors.push(err76);
}
errors++;
}
}
}
}
}
if(data33.to !== undefined){
let data37 = data33.to;
if(((typeof data37 !== "string") && (!((typeof data37 == "number") && (isFinite(data37))))) && (typeof data37 !== "boolean")){
const err77 = {instancePath:instancePath+"/transitions/" + i6+"/to",schemaPath:"#/properties/transitions/items/properties/to/type",keyword:"type",params:{type: schema11.properties.transitions.items.properties.to.type},schema:schema11.properties.transitions.items.properties.to.type,parentSchema:schema11.properties.transitions.items.properties.to,data:data37};
if(vErrors === null){
vErrors = [err77];
}
else {
vErrors.push(err77);
}
errors++;
}
if(typeof data37 === "string"){
if(!pattern0.test(data37)){
const err78 = {instancePath:instancePath+"/transitions/" + i6+"/to",schemaPath:"#/properties/transitions/items/properties/to/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.transitions.items.properties.to,data:data37};
if(vErrors === null){
vErrors = [err78];
}
else {
vErrors.push(err78);
}
errors++;
}
}
}
if(data33.guard !== undefined){
let data38 = data33.guard;
if(((typeof data38 !== "string") && (!((typeof data38 == "number") && (isFinite(data38))))) && (typeof data38 !== "boolean")){
const err79 = {instancePath:instancePath+"/transitions/" + i6+"/guard",schemaPath:"#/properties/transitions/items/properties/guard/type",keyword:"type",params:{type: schema11.properties.transitions.items.properties.guard.type},schema:schema11.properties.transitions.items.properties.guard.type,parentSchema:schema11.properties.transitions.items.properties.guard,data:data38};
if(vErrors === null){
vErrors = [err79];
}
else {
vErrors.push(err79);
}
errors++;
}
if(typeof data38 === "string"){
if(!pattern0.test(data38)){
const err80 = {instancePath:instancePath+"/transitions/" + i6+"/guard",schemaPath:"#/properties/transitions/items/properties/guard/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.transitions.items.properties.guard,data:data38};
if(vErrors === null){
vErrors = [err80];
}
else {
vErrors.push(err80);
}
errors++;
}
}
}
if(data33.reset !== undefined){
let data39 = data33.reset;
if(((!(Array.isArray(data39))) && (typeof data39 !== "string")) && (typeof data39 !== "boolean")){
const err81 = {instancePath:instancePath+"/transitions/" + i6+"/reset",schemaPath:"#/properties/transitions/items/properties/reset/type",keyword:"type",params:{type: schema11.properties.transitions.items.properties.reset.type},schema:schema11.properties.transitions.items.properties.reset.type,parentSchema:schema11.properties.transitions.items.properties.reset,data:data39};
if(vErrors === null){
vErrors = [err81];
}
else {
vErrors.push(err81);
}
errors++;
}
if(typeof data39 === "string"){
if(!pattern0.test(data39)){
const err82 = {instancePath:instancePath+"/transitions/" + i6+"/reset",schemaPath:"#/properties/transitions/items/properties/reset/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.transitions.items.properties.reset,data:data39};
if(vErrors === null){
vErrors = [err82];
}
else {
vErrors.push(err82);
}
errors++;
}
}
if(Array.isArray(data39)){
const len8 = data39.length;
for(let i8=0; i8<len8; i8++){
let data40 = data39[i8];
if(((typeof data40 !== "string") && (!((typeof data40 == "number") && (isFinite(data40))))) && (typeof data40 !== "boolean")){
const err83 = {instancePath:instancePath+"/transitions/" + i6+"/reset/" + i8,schemaPath:"#/properties/transitions/items/properties/reset/items/type",keyword:"type",params:{type: schema11.properties.transitions.items.properties.reset.items.type},schema:schema11.properties.transitions.items.properties.reset.items.type,parentSchema:schema11.properties.transitions.items.properties.reset.items,data:data40};
if(vErrors === null){
vErrors = [err83];
}
else {
vErrors.push(err83);
}
errors++;
}
if(typeof data40 === "string"){
if(!pattern0.test(data40)){
const err84 = {instancePath:instancePath+"/transitions/" + i6+"/reset/" + i8,schemaPath:"#/properties/transitions/items/properties/reset/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.transitions.items.properties.reset.items,data:data40};
if(vErrors === null){
vErrors = [err84];
}
else {
vErrors.push(err84);
}
errors++;
}
}
}
}
}
if(data33.cost !== undefined){
let data41 = data33.cost;
if(((typeof data41 !== "string") && (!((typeof data41 == "number") && (isFinite(data41))))) && (typeof data41 !== "boolean")){
const err85 = {instancePath:instancePath+"/transitions/" + i6+"/cost",schemaPath:"#/properties/transitions/items/properties/cost/type",keyword:"type",params:{type: schema11.properties.transitions.items.properties.cost.type},schema:schema11.properties.transitions.items.properties.cost.type,parentSchema:schema11.properties.transitions.items.properties.cost,data:data41};
if(vErrors === null){
vErrors = [err85];
}
else {
vErrors.push(err85);
}
errors++;
}
if(typeof data41 === "string"){
if(!pattern0.test(data41)){
const err86 = {instancePath:instancePath+"/transitions/" + i6+"/cost",schemaPath:"#/properties/transitions/items/properties/cost/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.transitions.items.properties.cost,data:data41};
if(vErrors === null){
vErrors = [err86];
}
else {
vErrors.push(err86);
}
errors++;
}
}
}
if(data33.update !== undefined){
let data42 = data33.update;
if((!(Array.isArray(data42))) && (typeof data42 !== "string")){
const err87 = {instancePath:instancePath+"/transitions/" + i6+"/update",schemaPath:"#/properties/transitions/items/properties/update/type",keyword:"type",params:{type: schema11.properties.transitions.items.properties.update.type},schema:schema11.properties.transitions.items.properties.update.type,parentSchema:schema11.properties.transitions.items.properties.update,data:data42};
if(vErrors === null){
vErrors = [err87];
}
else {
vErrors.push(err87);
}
errors++;
}
if(typeof data42 === "string"){
if(!pattern0.test(data42)){
const err88 = {instancePath:instancePath+"/transitions/" + i6+"/update",schemaPath:"#/properties/transitions/items/properties/update/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.transitions.items.properties.update,data:data42};
if(vErrors === null){
vErrors = [err88];
}
else {
vErrors.push(err88);
}
errors++;
}
}
if(Array.isArray(data42)){
const len9 = data42.length;
for(let i9=0; i9<len9; i9++){
let data43 = data42[i9];
if(((typeof data43 !== "string") && (!((typeof data43 == "number") && (isFinite(data43))))) && (typeof data43 !== "boolean")){
const err89 = {instancePath:instancePath+"/transitions/" + i6+"/update/" + i9,schemaPath:"#/properties/transitions/items/properties/update/items/type",keyword:"type",params:{type: schema11.properties.transitions.items.properties.update.items.type},schema:schema11.properties.transitions.items.properties.update.items.type,parentSchema:schema11.properties.transitions.items.properties.update.items,data:data43};
if(vErrors === null){
vErrors = [err89];
}
else {
vErrors.push(err89);
}
errors++;
}
if(typeof data43 === "string"){
if(!pattern0.test(data43)){
const err90 = {instancePath:instancePath+"/transitions/" + i6+"/update/" + i9,schemaPath:"#/properties/transitions/items/properties/update/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.transitions.items.properties.update.items,data:data43};
if(vErrors === null){
vErrors = [err90];
}
else {
vErrors.push(err90);
}
errors++;
}
}
}
}
}
if(data33.uncontrollable !== undefined){
let data44 = data33.uncontrollable;
if((typeof data44 !== "boolean") && (typeof data44 !== "string")){
const err91 = {instancePath:instancePath+"/transitions/" + i6+"/uncontrollable",schemaPath:"#/properties/transitions/items/properties/uncontrollable/type",keyword:"type",params:{type: schema11.properties.transitions.items.properties.uncontrollable.type},schema:schema11.properties.transitions.items.properties.uncontrollable.type,parentSchema:schema11.properties.transitions.items.properties.uncontrollable,data:data44};
if(vErrors === null){
vErrors = [err91];
}
else {
vErrors.push(err91);
}
errors++;
}
if(typeof data44 === "string"){
if(!pattern13.test(data44)){
const err92 = {instancePath:instancePath+"/transitions/" + i6+"/uncontrollable",schemaPath:"#/properties/transitions/items/properties/uncontrollable/pattern",keyword:"pattern",params:{pattern: "^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$"},schema:"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$",parentSchema:schema11.properties.transitions.items.properties.uncontrollable,data:data44};
if(vErrors === null){
vErrors = [err92];
}
else {
vErrors.push(err92);
}
errors++;
}
}
}
if(data33.for !== undefined){
let data45 = data33.for;
if((typeof data45 !== "string") && (!(Array.isArray(data45)))){
const err93 = {instancePath:instancePath+"/transitions/" + i6+"/for",schemaPath:"#/properties/transitions/items/properties/for/type",keyword:"type",params:{type: schema11.properties.transitions.items.properties.for.type},schema:schema11.properties.transitions.items.properties.for.type,parentSchema:schema11.properties.transitions.items.properties.for,data:data45};
if(vErrors === null){
vErrors = [err93];
}
else {
vErrors.push(err93);
}
errors++;
}
if(typeof data45 === "string"){
if(!pattern0.test(data45)){
const err94 = {instancePath:instancePath+"/transitions/" + i6+"/for",schemaPath:"#/properties/transitions/items/properties/for/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.transitions.items.properties.for,data:data45};
if(vErrors === null){
vErrors = [err94];
}
else {
vErrors.push(err94);
}
errors++;
}
}
if(Array.isArray(data45)){
if(data45.length < 1){
const err95 = {instancePath:instancePath+"/transitions/" + i6+"/for",schemaPath:"#/properties/transitions/items/properties/for/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema11.properties.transitions.items.properties.for,data:data45};
if(vErrors === null){
vErrors = [err95];
}
else {
vErrors.push(err95);
}
errors++;
}
const len10 = data45.length;
for(let i10=0; i10<len10; i10++){
let data46 = data45[i10];
if(((typeof data46 !== "string") && (!((typeof data46 == "number") && (isFinite(data46))))) && (typeof data46 !== "boolean")){
const err96 = {instancePath:instancePath+"/transitions/" + i6+"/for/" + i10,schemaPath:"#/properties/transitions/items/properties/for/items/type",keyword:"type",params:{type: schema11.properties.transitions.items.properties.for.items.type},schema:schema11.properties.transitions.items.properties.for.items.type,parentSchema:schema11.properties.transitions.items.properties.for.items,data:data46};
if(vErrors === null){
vErrors = [err96];
}
else {
vErrors.push(err96);
}
errors++;
}
if(typeof data46 === "string"){
if(!pattern0.test(data46)){
const err97 = {instancePath:instancePath+"/transitions/" + i6+"/for/" + i10,schemaPath:"#/properties/transitions/items/properties/for/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.transitions.items.properties.for.items,data:data46};
if(vErrors === null){
vErrors = [err97];
}
else {
vErrors.push(err97);
}
errors++;
}
}
}
}
}
if(data33.send !== undefined){
let data47 = data33.send;
if(((typeof data47 !== "string") && (!((typeof data47 == "number") && (isFinite(data47))))) && (typeof data47 !== "boolean")){
const err98 = {instancePath:instancePath+"/transitions/" + i6+"/send",schemaPath:"#/properties/transitions/items/properties/send/type",keyword:"type",params:{type: schema11.properties.transitions.items.properties.send.type},schema:schema11.properties.transitions.items.properties.send.type,parentSchema:schema11.properties.transitions.items.properties.send,data:data47};
if(vErrors === null){
vErrors = [err98];
}
else {
vErrors.push(err98);
}
errors++;
}
if(typeof data47 === "string"){
if(!pattern0.test(data47)){
const err99 = {instancePath:instancePath+"/transitions/" + i6+"/send",schemaPath:"#/properties/transitions/items/properties/send/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.transitions.items.properties.send,data:data47};
if(vErrors === null){
vErrors = [err99];
}
else {
vErrors.push(err99);
}
errors++;
}
}
}
if(data33.receive !== undefined){
let data48 = data33.receive;
if(((typeof data48 !== "string") && (!((typeof data48 == "number") && (isFinite(data48))))) && (typeof data48 !== "boolean")){
const err100 = {instancePath:instancePath+"/transitions/" + i6+"/receive",schemaPath:"#/properties/transitions/items/properties/receive/type",keyword:"type",params:{type: schema11.properties.transitions.items.properties.receive.type},schema:schema11.properties.transitions.items.properties.receive.type,parentSchema:schema11.properties.transitions.items.properties.receive,data:data48};
if(vErrors === null){
vErrors = [err100];
}
else {
vErrors.push(err100);
}
errors++;
}
if(typeof data48 === "string"){
if(!pattern0.test(data48)){
const err101 = {instancePath:instancePath+"/transitions/" + i6+"/receive",schemaPath:"#/properties/transitions/items/properties/receive/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.transitions.items.properties.receive,data:data48};
if(vErrors === null){
vErrors = [err101];
}
else {
vErrors.push(err101);
}
errors++;
}
}
}
}
else {
const err102 = {instancePath:instancePath+"/transitions/" + i6,schemaPath:"#/properties/transitions/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.transitions.items.type,parentSchema:schema11.properties.transitions.items,data:data33};
if(vErrors === null){
vErrors = [err102];
}
else {
vErrors.push(err102);
}
errors++;
}
}
}
else {
const err103 = {instancePath:instancePath+"/transitions",schemaPath:"#/properties/transitions/type",keyword:"type",params:{type: "array"},schema:schema11.properties.transitions.type,parentSchema:schema11.properties.transitions,data:data32};
if(vErrors === null){
vErrors = [err103];
}
else {
vErrors.push(err103);
}
errors++;
}
}
if(data["time-unit"] !== undefined){
let data49 = data["time-unit"];
if(typeof data49 !== "string"){
const err104 = {instancePath:instancePath+"/time-unit",schemaPath:"#/properties/time-unit/type",keyword:"type",params:{type: "string"},schema:schema11.properties["time-unit"].type,parentSchema:schema11.properties["time-unit"],data:data49};
if(vErrors === null){
vErrors = [err104];
}
else {
vErrors.push(err104);
}
errors++;
}
if(!(((((data49 === "ms") || (data49 === "s")) || (data49 === "min")) || (data49 === "h")) || (data49 === "d"))){
const err105 = {instancePath:instancePath+"/time-unit",schemaPath:"#/properties/time-unit/enum",keyword:"enum",params:{allowedValues: schema11.properties["time-unit"].enum},schema:schema11.properties["time-unit"].enum,parentSchema:schema11.properties["time-unit"],data:data49};
if(vErrors === null){
vErrors = [err105];
}
else {
vErrors.push(err105);
}
errors++;
}
}
if(data["cost-unit"] !== undefined){
let data50 = data["cost-unit"];
if(((typeof data50 !== "string") && (!((typeof data50 == "number") && (isFinite(data50))))) && (typeof data50 !== "boolean")){
const err106 = {instancePath:instancePath+"/cost-unit",schemaPath:"#/properties/cost-unit/type",keyword:"type",params:{type: schema11.properties["cost-unit"].type},schema:schema11.properties["cost-unit"].type,parentSchema:schema11.properties["cost-unit"],data:data50};
if(vErrors === null){
vErrors = [err106];
}
else {
vErrors.push(err106);
}
errors++;
}
if(typeof data50 === "string"){
if(!pattern0.test(data50)){
const err107 = {instancePath:instancePath+"/cost-unit",schemaPath:"#/properties/cost-unit/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties["cost-unit"],data:data50};
if(vErrors === null){
vErrors = [err107];
}
else {
vErrors.push(err107);
}
errors++;
}
}
}
if(data.data !== undefined){
let data51 = data.data;
if(data51 && typeof data51 == "object" && !Array.isArray(data51)){
for(const key7 in data51){
let data52 = data51[key7];
if(((typeof data52 !== "string") && (!((typeof data52 == "number") && (isFinite(data52))))) && (typeof data52 !== "boolean")){
const err108 = {instancePath:instancePath+"/data/" + key7.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/data/additionalProperties/type",keyword:"type",params:{type: schema11.properties.data.additionalProperties.type},schema:schema11.properties.data.additionalProperties.type,parentSchema:schema11.properties.data.additionalProperties,data:data52};
if(vErrors === null){
vErrors = [err108];
}
else {
vErrors.push(err108);
}
errors++;
}
if(typeof data52 === "string"){
if(!pattern0.test(data52)){
const err109 = {instancePath:instancePath+"/data/" + key7.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/data/additionalProperties/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.data.additionalProperties,data:data52};
if(vErrors === null){
vErrors = [err109];
}
else {
vErrors.push(err109);
}
errors++;
}
}
}
}
else {
const err110 = {instancePath:instancePath+"/data",schemaPath:"#/properties/data/type",keyword:"type",params:{type: "object"},schema:schema11.properties.data.type,parentSchema:schema11.properties.data,data:data51};
if(vErrors === null){
vErrors = [err110];
}
else {
vErrors.push(err110);
}
errors++;
}
}
if(data.channels !== undefined){
let data53 = data.channels;
if(!data53 || typeof data53 != "object"){
const err111 = {instancePath:instancePath+"/channels",schemaPath:"#/properties/channels/type",keyword:"type",params:{type: schema11.properties.channels.type},schema:schema11.properties.channels.type,parentSchema:schema11.properties.channels,data:data53};
if(vErrors === null){
vErrors = [err111];
}
else {
vErrors.push(err111);
}
errors++;
}
if(Array.isArray(data53)){
const len11 = data53.length;
for(let i11=0; i11<len11; i11++){
let data54 = data53[i11];
if(((typeof data54 !== "string") && (!((typeof data54 == "number") && (isFinite(data54))))) && (typeof data54 !== "boolean")){
const err112 = {instancePath:instancePath+"/channels/" + i11,schemaPath:"#/properties/channels/items/type",keyword:"type",params:{type: schema11.properties.channels.items.type},schema:schema11.properties.channels.items.type,parentSchema:schema11.properties.channels.items,data:data54};
if(vErrors === null){
vErrors = [err112];
}
else {
vErrors.push(err112);
}
errors++;
}
if(typeof data54 === "string"){
if(!pattern0.test(data54)){
const err113 = {instancePath:instancePath+"/channels/" + i11,schemaPath:"#/properties/channels/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.channels.items,data:data54};
if(vErrors === null){
vErrors = [err113];
}
else {
vErrors.push(err113);
}
errors++;
}
}
}
}
if(data53 && typeof data53 == "object" && !Array.isArray(data53)){
for(const key8 in data53){
let data55 = data53[key8];
if(data55 && typeof data55 == "object" && !Array.isArray(data55)){
for(const key9 in data55){
if(!((key9 === "size") || (key9 === "broadcast"))){
const err114 = {instancePath:instancePath+"/channels/" + key8.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/channels/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key9},schema:false,parentSchema:schema11.properties.channels.additionalProperties,data:data55};
if(vErrors === null){
vErrors = [err114];
}
else {
vErrors.push(err114);
}
errors++;
}
}
if(data55.size !== undefined){
let data56 = data55.size;
if(((typeof data56 !== "string") && (!((typeof data56 == "number") && (isFinite(data56))))) && (typeof data56 !== "boolean")){
const err115 = {instancePath:instancePath+"/channels/" + key8.replace(/~/g, "~0").replace(/\//g, "~1")+"/size",schemaPath:"#/properties/channels/additionalProperties/properties/size/type",keyword:"type",params:{type: schema11.properties.channels.additionalProperties.properties.size.type},schema:schema11.properties.channels.additionalProperties.properties.size.type,parentSchema:schema11.properties.channels.additionalProperties.properties.size,data:data56};
if(vErrors === null){
vErrors = [err115];
}
else {
vErrors.push(err115);
}
errors++;
}
if(typeof data56 === "string"){
if(!pattern0.test(data56)){
const err116 = {instancePath:instancePath+"/channels/" + key8.replace(/~/g, "~0").replace(/\//g, "~1")+"/size",schemaPath:"#/properties/channels/additionalProperties/properties/size/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.channels.additionalProperties.properties.size,data:data56};
if(vErrors === null){
vErrors = [err116];
}
else {
vErrors.push(err116);
}
errors++;
}
}
}
if(data55.broadcast !== undefined){
let data57 = data55.broadcast;
if((typeof data57 !== "boolean") && (typeof data57 !== "string")){
const err117 = {instancePath:instancePath+"/channels/" + key8.replace(/~/g, "~0").replace(/\//g, "~1")+"/broadcast",schemaPath:"#/properties/channels/additionalProperties/properties/broadcast/type",keyword:"type",params:{type: schema11.properties.channels.additionalProperties.properties.broadcast.type},schema:schema11.properties.channels.additionalProperties.properties.broadcast.type,parentSchema:schema11.properties.channels.additionalProperties.properties.broadcast,data:data57};
if(vErrors === null){
vErrors = [err117];
}
else {
vErrors.push(err117);
}
errors++;
}
if(typeof data57 === "string"){
if(!pattern13.test(data57)){
const err118 = {instancePath:instancePath+"/channels/" + key8.replace(/~/g, "~0").replace(/\//g, "~1")+"/broadcast",schemaPath:"#/properties/channels/additionalProperties/properties/broadcast/pattern",keyword:"pattern",params:{pattern: "^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$"},schema:"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$",parentSchema:schema11.properties.channels.additionalProperties.properties.broadcast,data:data57};
if(vErrors === null){
vErrors = [err118];
}
else {
vErrors.push(err118);
}
errors++;
}
}
}
}
else {
const err119 = {instancePath:instancePath+"/channels/" + key8.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/channels/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema11.properties.channels.additionalProperties.type,parentSchema:schema11.properties.channels.additionalProperties,data:data55};
if(vErrors === null){
vErrors = [err119];
}
else {
vErrors.push(err119);
}
errors++;
}
}
}
}
if(data.components !== undefined){
let data58 = data.components;
if(data58 && typeof data58 == "object" && !Array.isArray(data58)){
if(Object.keys(data58).length < 1){
const err120 = {instancePath:instancePath+"/components",schemaPath:"#/properties/components/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema11.properties.components,data:data58};
if(vErrors === null){
vErrors = [err120];
}
else {
vErrors.push(err120);
}
errors++;
}
for(const key10 in data58){
let data59 = data58[key10];
if(data59 && typeof data59 == "object" && !Array.isArray(data59)){
if(data59.initial === undefined){
const err121 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/components/additionalProperties/required",keyword:"required",params:{missingProperty: "initial"},schema:schema11.properties.components.additionalProperties.required,parentSchema:schema11.properties.components.additionalProperties,data:data59};
if(vErrors === null){
vErrors = [err121];
}
else {
vErrors.push(err121);
}
errors++;
}
if(data59.locations === undefined){
const err122 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/components/additionalProperties/required",keyword:"required",params:{missingProperty: "locations"},schema:schema11.properties.components.additionalProperties.required,parentSchema:schema11.properties.components.additionalProperties,data:data59};
if(vErrors === null){
vErrors = [err122];
}
else {
vErrors.push(err122);
}
errors++;
}
if(data59.transitions === undefined){
const err123 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/components/additionalProperties/required",keyword:"required",params:{missingProperty: "transitions"},schema:schema11.properties.components.additionalProperties.required,parentSchema:schema11.properties.components.additionalProperties,data:data59};
if(vErrors === null){
vErrors = [err123];
}
else {
vErrors.push(err123);
}
errors++;
}
for(const key11 in data59){
if(!(((((((key11 === "description") || (key11 === "for")) || (key11 === "clocks")) || (key11 === "variables")) || (key11 === "initial")) || (key11 === "locations")) || (key11 === "transitions"))){
const err124 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/components/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key11},schema:false,parentSchema:schema11.properties.components.additionalProperties,data:data59};
if(vErrors === null){
vErrors = [err124];
}
else {
vErrors.push(err124);
}
errors++;
}
}
if(data59.description !== undefined){
let data60 = data59.description;
if(((typeof data60 !== "string") && (!((typeof data60 == "number") && (isFinite(data60))))) && (typeof data60 !== "boolean")){
const err125 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/description",schemaPath:"#/properties/components/additionalProperties/properties/description/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.description.type},schema:schema11.properties.components.additionalProperties.properties.description.type,parentSchema:schema11.properties.components.additionalProperties.properties.description,data:data60};
if(vErrors === null){
vErrors = [err125];
}
else {
vErrors.push(err125);
}
errors++;
}
}
if(data59.for !== undefined){
let data61 = data59.for;
if((typeof data61 !== "string") && (!(Array.isArray(data61)))){
const err126 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/for",schemaPath:"#/properties/components/additionalProperties/properties/for/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.for.type},schema:schema11.properties.components.additionalProperties.properties.for.type,parentSchema:schema11.properties.components.additionalProperties.properties.for,data:data61};
if(vErrors === null){
vErrors = [err126];
}
else {
vErrors.push(err126);
}
errors++;
}
if(typeof data61 === "string"){
if(!pattern0.test(data61)){
const err127 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/for",schemaPath:"#/properties/components/additionalProperties/properties/for/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.for,data:data61};
if(vErrors === null){
vErrors = [err127];
}
else {
vErrors.push(err127);
}
errors++;
}
}
if(Array.isArray(data61)){
if(data61.length < 1){
const err128 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/for",schemaPath:"#/properties/components/additionalProperties/properties/for/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema11.properties.components.additionalProperties.properties.for,data:data61};
if(vErrors === null){
vErrors = [err128];
}
else {
vErrors.push(err128);
}
errors++;
}
const len12 = data61.length;
for(let i12=0; i12<len12; i12++){
let data62 = data61[i12];
if(((typeof data62 !== "string") && (!((typeof data62 == "number") && (isFinite(data62))))) && (typeof data62 !== "boolean")){
const err129 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/for/" + i12,schemaPath:"#/properties/components/additionalProperties/properties/for/items/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.for.items.type},schema:schema11.properties.components.additionalProperties.properties.for.items.type,parentSchema:schema11.properties.components.additionalProperties.properties.for.items,data:data62};
if(vErrors === null){
vErrors = [err129];
}
else {
vErrors.push(err129);
}
errors++;
}
if(typeof data62 === "string"){
if(!pattern0.test(data62)){
const err130 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/for/" + i12,schemaPath:"#/properties/components/additionalProperties/properties/for/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.for.items,data:data62};
if(vErrors === null){
vErrors = [err130];
}
else {
vErrors.push(err130);
}
errors++;
}
}
}
}
}
if(data59.clocks !== undefined){
let data63 = data59.clocks;
if(Array.isArray(data63)){
const len13 = data63.length;
for(let i13=0; i13<len13; i13++){
let data64 = data63[i13];
if(((typeof data64 !== "string") && (!((typeof data64 == "number") && (isFinite(data64))))) && (typeof data64 !== "boolean")){
const err131 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/clocks/" + i13,schemaPath:"#/properties/components/additionalProperties/properties/clocks/items/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.clocks.items.type},schema:schema11.properties.components.additionalProperties.properties.clocks.items.type,parentSchema:schema11.properties.components.additionalProperties.properties.clocks.items,data:data64};
if(vErrors === null){
vErrors = [err131];
}
else {
vErrors.push(err131);
}
errors++;
}
if(typeof data64 === "string"){
if(!pattern0.test(data64)){
const err132 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/clocks/" + i13,schemaPath:"#/properties/components/additionalProperties/properties/clocks/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.clocks.items,data:data64};
if(vErrors === null){
vErrors = [err132];
}
else {
vErrors.push(err132);
}
errors++;
}
}
}
}
else {
const err133 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/clocks",schemaPath:"#/properties/components/additionalProperties/properties/clocks/type",keyword:"type",params:{type: "array"},schema:schema11.properties.components.additionalProperties.properties.clocks.type,parentSchema:schema11.properties.components.additionalProperties.properties.clocks,data:data63};
if(vErrors === null){
vErrors = [err133];
}
else {
vErrors.push(err133);
}
errors++;
}
}
if(data59.variables !== undefined){
let data65 = data59.variables;
if(data65 && typeof data65 == "object" && !Array.isArray(data65)){
for(const key12 in data65){
let data66 = data65[key12];
if(data66 && typeof data66 == "object" && !Array.isArray(data66)){
if(data66.initial === undefined){
const err134 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/required",keyword:"required",params:{missingProperty: "initial"},schema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.required,parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties,data:data66};
if(vErrors === null){
vErrors = [err134];
}
else {
vErrors.push(err134);
}
errors++;
}
for(const key13 in data66){
if(!(((((key13 === "min") || (key13 === "max")) || (key13 === "initial")) || (key13 === "values")) || (key13 === "size"))){
const err135 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key13},schema:false,parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties,data:data66};
if(vErrors === null){
vErrors = [err135];
}
else {
vErrors.push(err135);
}
errors++;
}
}
if(data66.min !== undefined){
let data67 = data66.min;
if(((typeof data67 !== "string") && (!((typeof data67 == "number") && (isFinite(data67))))) && (typeof data67 !== "boolean")){
const err136 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1")+"/min",schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/properties/min/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.min.type},schema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.min.type,parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.min,data:data67};
if(vErrors === null){
vErrors = [err136];
}
else {
vErrors.push(err136);
}
errors++;
}
if(typeof data67 === "string"){
if(!pattern0.test(data67)){
const err137 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1")+"/min",schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/properties/min/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.min,data:data67};
if(vErrors === null){
vErrors = [err137];
}
else {
vErrors.push(err137);
}
errors++;
}
}
}
if(data66.max !== undefined){
let data68 = data66.max;
if(((typeof data68 !== "string") && (!((typeof data68 == "number") && (isFinite(data68))))) && (typeof data68 !== "boolean")){
const err138 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1")+"/max",schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/properties/max/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.max.type},schema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.max.type,parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.max,data:data68};
if(vErrors === null){
vErrors = [err138];
}
else {
vErrors.push(err138);
}
errors++;
}
if(typeof data68 === "string"){
if(!pattern0.test(data68)){
const err139 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1")+"/max",schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/properties/max/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.max,data:data68};
if(vErrors === null){
vErrors = [err139];
}
else {
vErrors.push(err139);
}
errors++;
}
}
}
if(data66.initial !== undefined){
let data69 = data66.initial;
if((((typeof data69 !== "string") && (!((typeof data69 == "number") && (isFinite(data69))))) && (typeof data69 !== "boolean")) && (!(Array.isArray(data69)))){
const err140 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1")+"/initial",schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/properties/initial/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.initial.type},schema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.initial.type,parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.initial,data:data69};
if(vErrors === null){
vErrors = [err140];
}
else {
vErrors.push(err140);
}
errors++;
}
if(typeof data69 === "string"){
if(!pattern0.test(data69)){
const err141 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1")+"/initial",schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/properties/initial/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.initial,data:data69};
if(vErrors === null){
vErrors = [err141];
}
else {
vErrors.push(err141);
}
errors++;
}
}
if(Array.isArray(data69)){
const len14 = data69.length;
for(let i14=0; i14<len14; i14++){
let data70 = data69[i14];
if(((typeof data70 !== "string") && (!((typeof data70 == "number") && (isFinite(data70))))) && (typeof data70 !== "boolean")){
const err142 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1")+"/initial/" + i14,schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/properties/initial/items/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.initial.items.type},schema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.initial.items.type,parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.initial.items,data:data70};
if(vErrors === null){
vErrors = [err142];
}
else {
vErrors.push(err142);
}
errors++;
}
if(typeof data70 === "string"){
if(!pattern0.test(data70)){
const err143 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1")+"/initial/" + i14,schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/properties/initial/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.initial.items,data:data70};
if(vErrors === null){
vErrors = [err143];
}
else {
vErrors.push(err143);
}
errors++;
}
}
}
}
}
if(data66.values !== undefined){
let data71 = data66.values;
if(Array.isArray(data71)){
if(data71.length < 1){
const err144 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1")+"/values",schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/properties/values/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.values,data:data71};
if(vErrors === null){
vErrors = [err144];
}
else {
vErrors.push(err144);
}
errors++;
}
const len15 = data71.length;
for(let i15=0; i15<len15; i15++){
let data72 = data71[i15];
if(((typeof data72 !== "string") && (!((typeof data72 == "number") && (isFinite(data72))))) && (typeof data72 !== "boolean")){
const err145 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1")+"/values/" + i15,schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/properties/values/items/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.values.items.type},schema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.values.items.type,parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.values.items,data:data72};
if(vErrors === null){
vErrors = [err145];
}
else {
vErrors.push(err145);
}
errors++;
}
if(typeof data72 === "string"){
if(!pattern0.test(data72)){
const err146 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1")+"/values/" + i15,schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/properties/values/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.values.items,data:data72};
if(vErrors === null){
vErrors = [err146];
}
else {
vErrors.push(err146);
}
errors++;
}
}
}
}
else {
const err147 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1")+"/values",schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/properties/values/type",keyword:"type",params:{type: "array"},schema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.values.type,parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.values,data:data71};
if(vErrors === null){
vErrors = [err147];
}
else {
vErrors.push(err147);
}
errors++;
}
}
if(data66.size !== undefined){
let data73 = data66.size;
if(((typeof data73 !== "string") && (!((typeof data73 == "number") && (isFinite(data73))))) && (typeof data73 !== "boolean")){
const err148 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1")+"/size",schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/properties/size/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.size.type},schema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.size.type,parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.size,data:data73};
if(vErrors === null){
vErrors = [err148];
}
else {
vErrors.push(err148);
}
errors++;
}
if(typeof data73 === "string"){
if(!pattern0.test(data73)){
const err149 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1")+"/size",schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/properties/size/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.properties.size,data:data73};
if(vErrors === null){
vErrors = [err149];
}
else {
vErrors.push(err149);
}
errors++;
}
}
}
}
else {
const err150 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables/" + key12.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/components/additionalProperties/properties/variables/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties.type,parentSchema:schema11.properties.components.additionalProperties.properties.variables.additionalProperties,data:data66};
if(vErrors === null){
vErrors = [err150];
}
else {
vErrors.push(err150);
}
errors++;
}
}
}
else {
const err151 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/variables",schemaPath:"#/properties/components/additionalProperties/properties/variables/type",keyword:"type",params:{type: "object"},schema:schema11.properties.components.additionalProperties.properties.variables.type,parentSchema:schema11.properties.components.additionalProperties.properties.variables,data:data65};
if(vErrors === null){
vErrors = [err151];
}
else {
vErrors.push(err151);
}
errors++;
}
}
if(data59.initial !== undefined){
let data74 = data59.initial;
if(((typeof data74 !== "string") && (!((typeof data74 == "number") && (isFinite(data74))))) && (typeof data74 !== "boolean")){
const err152 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/initial",schemaPath:"#/properties/components/additionalProperties/properties/initial/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.initial.type},schema:schema11.properties.components.additionalProperties.properties.initial.type,parentSchema:schema11.properties.components.additionalProperties.properties.initial,data:data74};
if(vErrors === null){
vErrors = [err152];
}
else {
vErrors.push(err152);
}
errors++;
}
if(typeof data74 === "string"){
if(!pattern0.test(data74)){
const err153 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/initial",schemaPath:"#/properties/components/additionalProperties/properties/initial/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.initial,data:data74};
if(vErrors === null){
vErrors = [err153];
}
else {
vErrors.push(err153);
}
errors++;
}
}
}
if(data59.locations !== undefined){
let data75 = data59.locations;
if(data75 && typeof data75 == "object" && !Array.isArray(data75)){
if(Object.keys(data75).length < 1){
const err154 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations",schemaPath:"#/properties/components/additionalProperties/properties/locations/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema11.properties.components.additionalProperties.properties.locations,data:data75};
if(vErrors === null){
vErrors = [err154];
}
else {
vErrors.push(err154);
}
errors++;
}
for(const key14 in data75){
let data76 = data75[key14];
if(data76 && typeof data76 == "object" && !Array.isArray(data76)){
for(const key15 in data76){
if(!((((((((key15 === "owner") || (key15 === "rate")) || (key15 === "invariant")) || (key15 === "urgent")) || (key15 === "target")) || (key15 === "cost")) || (key15 === "duration")) || (key15 === "committed"))){
const err155 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key15},schema:false,parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties,data:data76};
if(vErrors === null){
vErrors = [err155];
}
else {
vErrors.push(err155);
}
errors++;
}
}
if(data76.owner !== undefined){
let data77 = data76.owner;
if(typeof data77 === "string"){
if(!pattern10.test(data77)){
const err156 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/owner",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/owner/pattern",keyword:"pattern",params:{pattern: "^([Cc][Oo][Nn][Tt][Rr][Oo][Ll][Ll][Ee][Rr]|[Ee][Nn][Vv][Ii][Rr][Oo][Nn][Mm][Ee][Nn][Tt]|[Mm][Ii][Nn]|[Mm][Aa][Xx])$"},schema:"^([Cc][Oo][Nn][Tt][Rr][Oo][Ll][Ll][Ee][Rr]|[Ee][Nn][Vv][Ii][Rr][Oo][Nn][Mm][Ee][Nn][Tt]|[Mm][Ii][Nn]|[Mm][Aa][Xx])$",parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.owner,data:data77};
if(vErrors === null){
vErrors = [err156];
}
else {
vErrors.push(err156);
}
errors++;
}
}
else {
const err157 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/owner",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/owner/type",keyword:"type",params:{type: "string"},schema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.owner.type,parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.owner,data:data77};
if(vErrors === null){
vErrors = [err157];
}
else {
vErrors.push(err157);
}
errors++;
}
}
if(data76.rate !== undefined){
let data78 = data76.rate;
if(((typeof data78 !== "string") && (!((typeof data78 == "number") && (isFinite(data78))))) && (typeof data78 !== "boolean")){
const err158 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/rate",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/rate/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.rate.type},schema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.rate.type,parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.rate,data:data78};
if(vErrors === null){
vErrors = [err158];
}
else {
vErrors.push(err158);
}
errors++;
}
if(typeof data78 === "string"){
if(!pattern0.test(data78)){
const err159 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/rate",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/rate/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.rate,data:data78};
if(vErrors === null){
vErrors = [err159];
}
else {
vErrors.push(err159);
}
errors++;
}
}
}
if(data76.invariant !== undefined){
let data79 = data76.invariant;
if(((typeof data79 !== "string") && (!((typeof data79 == "number") && (isFinite(data79))))) && (typeof data79 !== "boolean")){
const err160 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/invariant",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/invariant/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.invariant.type},schema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.invariant.type,parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.invariant,data:data79};
if(vErrors === null){
vErrors = [err160];
}
else {
vErrors.push(err160);
}
errors++;
}
if(typeof data79 === "string"){
if(!pattern0.test(data79)){
const err161 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/invariant",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/invariant/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.invariant,data:data79};
if(vErrors === null){
vErrors = [err161];
}
else {
vErrors.push(err161);
}
errors++;
}
}
}
if(data76.urgent !== undefined){
let data80 = data76.urgent;
if((typeof data80 !== "boolean") && (typeof data80 !== "string")){
const err162 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/urgent",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/urgent/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.urgent.type},schema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.urgent.type,parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.urgent,data:data80};
if(vErrors === null){
vErrors = [err162];
}
else {
vErrors.push(err162);
}
errors++;
}
if(typeof data80 === "string"){
if(!pattern13.test(data80)){
const err163 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/urgent",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/urgent/pattern",keyword:"pattern",params:{pattern: "^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$"},schema:"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$",parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.urgent,data:data80};
if(vErrors === null){
vErrors = [err163];
}
else {
vErrors.push(err163);
}
errors++;
}
}
}
if(data76.target !== undefined){
let data81 = data76.target;
if((typeof data81 !== "boolean") && (typeof data81 !== "string")){
const err164 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/target",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/target/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.target.type},schema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.target.type,parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.target,data:data81};
if(vErrors === null){
vErrors = [err164];
}
else {
vErrors.push(err164);
}
errors++;
}
if(typeof data81 === "string"){
if(!pattern13.test(data81)){
const err165 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/target",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/target/pattern",keyword:"pattern",params:{pattern: "^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$"},schema:"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$",parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.target,data:data81};
if(vErrors === null){
vErrors = [err165];
}
else {
vErrors.push(err165);
}
errors++;
}
}
}
if(data76.cost !== undefined){
let data82 = data76.cost;
if(((typeof data82 !== "string") && (!((typeof data82 == "number") && (isFinite(data82))))) && (!(Array.isArray(data82)))){
const err166 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/cost",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/cost/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.cost.type},schema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.cost.type,parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.cost,data:data82};
if(vErrors === null){
vErrors = [err166];
}
else {
vErrors.push(err166);
}
errors++;
}
if(typeof data82 === "string"){
if(!pattern0.test(data82)){
const err167 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/cost",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/cost/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.cost,data:data82};
if(vErrors === null){
vErrors = [err167];
}
else {
vErrors.push(err167);
}
errors++;
}
}
if(Array.isArray(data82)){
if(data82.length < 1){
const err168 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/cost",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/cost/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.cost,data:data82};
if(vErrors === null){
vErrors = [err168];
}
else {
vErrors.push(err168);
}
errors++;
}
const len16 = data82.length;
for(let i16=0; i16<len16; i16++){
let data83 = data82[i16];
if(Array.isArray(data83)){
if(data83.length > 2){
const err169 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/cost/" + i16,schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/cost/items/maxItems",keyword:"maxItems",params:{limit: 2},schema:2,parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.cost.items,data:data83};
if(vErrors === null){
vErrors = [err169];
}
else {
vErrors.push(err169);
}
errors++;
}
if(data83.length < 2){
const err170 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/cost/" + i16,schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/cost/items/minItems",keyword:"minItems",params:{limit: 2},schema:2,parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.cost.items,data:data83};
if(vErrors === null){
vErrors = [err170];
}
else {
vErrors.push(err170);
}
errors++;
}
const len17 = data83.length;
for(let i17=0; i17<len17; i17++){
let data84 = data83[i17];
if(((typeof data84 !== "string") && (!((typeof data84 == "number") && (isFinite(data84))))) && (typeof data84 !== "boolean")){
const err171 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/cost/" + i16+"/" + i17,schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/cost/items/items/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.cost.items.items.type},schema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.cost.items.items.type,parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.cost.items.items,data:data84};
if(vErrors === null){
vErrors = [err171];
}
else {
vErrors.push(err171);
}
errors++;
}
if(typeof data84 === "string"){
if(!pattern0.test(data84)){
const err172 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/cost/" + i16+"/" + i17,schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/cost/items/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.cost.items.items,data:data84};
if(vErrors === null){
vErrors = [err172];
}
else {
vErrors.push(err172);
}
errors++;
}
}
}
}
else {
const err173 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/cost/" + i16,schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/cost/items/type",keyword:"type",params:{type: "array"},schema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.cost.items.type,parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.cost.items,data:data83};
if(vErrors === null){
vErrors = [err173];
}
else {
vErrors.push(err173);
}
errors++;
}
}
}
}
if(data76.duration !== undefined){
let data85 = data76.duration;
if(((typeof data85 !== "string") && (!((typeof data85 == "number") && (isFinite(data85))))) && (typeof data85 !== "boolean")){
const err174 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/duration",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/duration/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.duration.type},schema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.duration.type,parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.duration,data:data85};
if(vErrors === null){
vErrors = [err174];
}
else {
vErrors.push(err174);
}
errors++;
}
if(typeof data85 === "string"){
if(!pattern0.test(data85)){
const err175 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/duration",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/duration/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.duration,data:data85};
if(vErrors === null){
vErrors = [err175];
}
else {
vErrors.push(err175);
}
errors++;
}
}
}
if(data76.committed !== undefined){
let data86 = data76.committed;
if((typeof data86 !== "boolean") && (typeof data86 !== "string")){
const err176 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/committed",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/committed/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.committed.type},schema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.committed.type,parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.committed,data:data86};
if(vErrors === null){
vErrors = [err176];
}
else {
vErrors.push(err176);
}
errors++;
}
if(typeof data86 === "string"){
if(!pattern13.test(data86)){
const err177 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1")+"/committed",schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/properties/committed/pattern",keyword:"pattern",params:{pattern: "^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$"},schema:"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$",parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.properties.committed,data:data86};
if(vErrors === null){
vErrors = [err177];
}
else {
vErrors.push(err177);
}
errors++;
}
}
}
}
else {
const err178 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations/" + key14.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/components/additionalProperties/properties/locations/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties.type,parentSchema:schema11.properties.components.additionalProperties.properties.locations.additionalProperties,data:data76};
if(vErrors === null){
vErrors = [err178];
}
else {
vErrors.push(err178);
}
errors++;
}
}
}
else {
const err179 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/locations",schemaPath:"#/properties/components/additionalProperties/properties/locations/type",keyword:"type",params:{type: "object"},schema:schema11.properties.components.additionalProperties.properties.locations.type,parentSchema:schema11.properties.components.additionalProperties.properties.locations,data:data75};
if(vErrors === null){
vErrors = [err179];
}
else {
vErrors.push(err179);
}
errors++;
}
}
if(data59.transitions !== undefined){
let data87 = data59.transitions;
if(Array.isArray(data87)){
const len18 = data87.length;
for(let i18=0; i18<len18; i18++){
let data88 = data87[i18];
if(data88 && typeof data88 == "object" && !Array.isArray(data88)){
if(data88.from === undefined){
const err180 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18,schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/required",keyword:"required",params:{missingProperty: "from"},schema:schema11.properties.components.additionalProperties.properties.transitions.items.required,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items,data:data88};
if(vErrors === null){
vErrors = [err180];
}
else {
vErrors.push(err180);
}
errors++;
}
if(data88.to === undefined){
const err181 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18,schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/required",keyword:"required",params:{missingProperty: "to"},schema:schema11.properties.components.additionalProperties.properties.transitions.items.required,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items,data:data88};
if(vErrors === null){
vErrors = [err181];
}
else {
vErrors.push(err181);
}
errors++;
}
for(const key16 in data88){
if(!(func2.call(schema11.properties.components.additionalProperties.properties.transitions.items.properties, key16))){
const err182 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18,schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key16},schema:false,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items,data:data88};
if(vErrors === null){
vErrors = [err182];
}
else {
vErrors.push(err182);
}
errors++;
}
}
if(data88.name !== undefined){
let data89 = data88.name;
if(((typeof data89 !== "string") && (!((typeof data89 == "number") && (isFinite(data89))))) && (typeof data89 !== "boolean")){
const err183 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/name",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/name/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.transitions.items.properties.name.type},schema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.name.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.name,data:data89};
if(vErrors === null){
vErrors = [err183];
}
else {
vErrors.push(err183);
}
errors++;
}
if(typeof data89 === "string"){
if(!pattern0.test(data89)){
const err184 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/name",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/name/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.name,data:data89};
if(vErrors === null){
vErrors = [err184];
}
else {
vErrors.push(err184);
}
errors++;
}
}
}
if(data88.from !== undefined){
let data90 = data88.from;
if((((typeof data90 !== "string") && (!((typeof data90 == "number") && (isFinite(data90))))) && (typeof data90 !== "boolean")) && (!(Array.isArray(data90)))){
const err185 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/from",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/from/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.transitions.items.properties.from.type},schema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.from.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.from,data:data90};
if(vErrors === null){
vErrors = [err185];
}
else {
vErrors.push(err185);
}
errors++;
}
if(typeof data90 === "string"){
if(!pattern0.test(data90)){
const err186 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/from",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/from/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.from,data:data90};
if(vErrors === null){
vErrors = [err186];
}
else {
vErrors.push(err186);
}
errors++;
}
}
if(Array.isArray(data90)){
if(data90.length < 1){
const err187 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/from",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/from/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.from,data:data90};
if(vErrors === null){
vErrors = [err187];
}
else {
vErrors.push(err187);
}
errors++;
}
const len19 = data90.length;
for(let i19=0; i19<len19; i19++){
let data91 = data90[i19];
if(((typeof data91 !== "string") && (!((typeof data91 == "number") && (isFinite(data91))))) && (typeof data91 !== "boolean")){
const err188 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/from/" + i19,schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/from/items/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.transitions.items.properties.from.items.type},schema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.from.items.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.from.items,data:data91};
if(vErrors === null){
vErrors = [err188];
}
else {
vErrors.push(err188);
}
errors++;
}
if(typeof data91 === "string"){
if(!pattern0.test(data91)){
const err189 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/from/" + i19,schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/from/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.from.items,data:data91};
if(vErrors === null){
vErrors = [err189];
}
else {
vErrors.push(err189);
}
errors++;
}
}
}
}
}
if(data88.to !== undefined){
let data92 = data88.to;
if(((typeof data92 !== "string") && (!((typeof data92 == "number") && (isFinite(data92))))) && (typeof data92 !== "boolean")){
const err190 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/to",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/to/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.transitions.items.properties.to.type},schema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.to.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.to,data:data92};
if(vErrors === null){
vErrors = [err190];
}
else {
vErrors.push(err190);
}
errors++;
}
if(typeof data92 === "string"){
if(!pattern0.test(data92)){
const err191 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/to",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/to/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.to,data:data92};
if(vErrors === null){
vErrors = [err191];
}
else {
vErrors.push(err191);
}
errors++;
}
}
}
if(data88.guard !== undefined){
let data93 = data88.guard;
if(((typeof data93 !== "string") && (!((typeof data93 == "number") && (isFinite(data93))))) && (typeof data93 !== "boolean")){
const err192 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/guard",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/guard/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.transitions.items.properties.guard.type},schema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.guard.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.guard,data:data93};
if(vErrors === null){
vErrors = [err192];
}
else {
vErrors.push(err192);
}
errors++;
}
if(typeof data93 === "string"){
if(!pattern0.test(data93)){
const err193 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/guard",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/guard/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.guard,data:data93};
if(vErrors === null){
vErrors = [err193];
}
else {
vErrors.push(err193);
}
errors++;
}
}
}
if(data88.reset !== undefined){
let data94 = data88.reset;
if(((!(Array.isArray(data94))) && (typeof data94 !== "string")) && (typeof data94 !== "boolean")){
const err194 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/reset",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/reset/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.transitions.items.properties.reset.type},schema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.reset.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.reset,data:data94};
if(vErrors === null){
vErrors = [err194];
}
else {
vErrors.push(err194);
}
errors++;
}
if(typeof data94 === "string"){
if(!pattern0.test(data94)){
const err195 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/reset",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/reset/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.reset,data:data94};
if(vErrors === null){
vErrors = [err195];
}
else {
vErrors.push(err195);
}
errors++;
}
}
if(Array.isArray(data94)){
const len20 = data94.length;
for(let i20=0; i20<len20; i20++){
let data95 = data94[i20];
if(((typeof data95 !== "string") && (!((typeof data95 == "number") && (isFinite(data95))))) && (typeof data95 !== "boolean")){
const err196 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/reset/" + i20,schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/reset/items/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.transitions.items.properties.reset.items.type},schema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.reset.items.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.reset.items,data:data95};
if(vErrors === null){
vErrors = [err196];
}
else {
vErrors.push(err196);
}
errors++;
}
if(typeof data95 === "string"){
if(!pattern0.test(data95)){
const err197 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/reset/" + i20,schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/reset/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.reset.items,data:data95};
if(vErrors === null){
vErrors = [err197];
}
else {
vErrors.push(err197);
}
errors++;
}
}
}
}
}
if(data88.cost !== undefined){
let data96 = data88.cost;
if(((typeof data96 !== "string") && (!((typeof data96 == "number") && (isFinite(data96))))) && (typeof data96 !== "boolean")){
const err198 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/cost",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/cost/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.transitions.items.properties.cost.type},schema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.cost.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.cost,data:data96};
if(vErrors === null){
vErrors = [err198];
}
else {
vErrors.push(err198);
}
errors++;
}
if(typeof data96 === "string"){
if(!pattern0.test(data96)){
const err199 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/cost",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/cost/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.cost,data:data96};
if(vErrors === null){
vErrors = [err199];
}
else {
vErrors.push(err199);
}
errors++;
}
}
}
if(data88.update !== undefined){
let data97 = data88.update;
if((!(Array.isArray(data97))) && (typeof data97 !== "string")){
const err200 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/update",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/update/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.transitions.items.properties.update.type},schema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.update.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.update,data:data97};
if(vErrors === null){
vErrors = [err200];
}
else {
vErrors.push(err200);
}
errors++;
}
if(typeof data97 === "string"){
if(!pattern0.test(data97)){
const err201 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/update",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/update/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.update,data:data97};
if(vErrors === null){
vErrors = [err201];
}
else {
vErrors.push(err201);
}
errors++;
}
}
if(Array.isArray(data97)){
const len21 = data97.length;
for(let i21=0; i21<len21; i21++){
let data98 = data97[i21];
if(((typeof data98 !== "string") && (!((typeof data98 == "number") && (isFinite(data98))))) && (typeof data98 !== "boolean")){
const err202 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/update/" + i21,schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/update/items/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.transitions.items.properties.update.items.type},schema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.update.items.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.update.items,data:data98};
if(vErrors === null){
vErrors = [err202];
}
else {
vErrors.push(err202);
}
errors++;
}
if(typeof data98 === "string"){
if(!pattern0.test(data98)){
const err203 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/update/" + i21,schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/update/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.update.items,data:data98};
if(vErrors === null){
vErrors = [err203];
}
else {
vErrors.push(err203);
}
errors++;
}
}
}
}
}
if(data88.uncontrollable !== undefined){
let data99 = data88.uncontrollable;
if((typeof data99 !== "boolean") && (typeof data99 !== "string")){
const err204 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/uncontrollable",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/uncontrollable/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.transitions.items.properties.uncontrollable.type},schema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.uncontrollable.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.uncontrollable,data:data99};
if(vErrors === null){
vErrors = [err204];
}
else {
vErrors.push(err204);
}
errors++;
}
if(typeof data99 === "string"){
if(!pattern13.test(data99)){
const err205 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/uncontrollable",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/uncontrollable/pattern",keyword:"pattern",params:{pattern: "^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$"},schema:"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$",parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.uncontrollable,data:data99};
if(vErrors === null){
vErrors = [err205];
}
else {
vErrors.push(err205);
}
errors++;
}
}
}
if(data88.for !== undefined){
let data100 = data88.for;
if((typeof data100 !== "string") && (!(Array.isArray(data100)))){
const err206 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/for",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/for/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.transitions.items.properties.for.type},schema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.for.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.for,data:data100};
if(vErrors === null){
vErrors = [err206];
}
else {
vErrors.push(err206);
}
errors++;
}
if(typeof data100 === "string"){
if(!pattern0.test(data100)){
const err207 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/for",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/for/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.for,data:data100};
if(vErrors === null){
vErrors = [err207];
}
else {
vErrors.push(err207);
}
errors++;
}
}
if(Array.isArray(data100)){
if(data100.length < 1){
const err208 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/for",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/for/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.for,data:data100};
if(vErrors === null){
vErrors = [err208];
}
else {
vErrors.push(err208);
}
errors++;
}
const len22 = data100.length;
for(let i22=0; i22<len22; i22++){
let data101 = data100[i22];
if(((typeof data101 !== "string") && (!((typeof data101 == "number") && (isFinite(data101))))) && (typeof data101 !== "boolean")){
const err209 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/for/" + i22,schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/for/items/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.transitions.items.properties.for.items.type},schema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.for.items.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.for.items,data:data101};
if(vErrors === null){
vErrors = [err209];
}
else {
vErrors.push(err209);
}
errors++;
}
if(typeof data101 === "string"){
if(!pattern0.test(data101)){
const err210 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/for/" + i22,schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/for/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.for.items,data:data101};
if(vErrors === null){
vErrors = [err210];
}
else {
vErrors.push(err210);
}
errors++;
}
}
}
}
}
if(data88.send !== undefined){
let data102 = data88.send;
if(((typeof data102 !== "string") && (!((typeof data102 == "number") && (isFinite(data102))))) && (typeof data102 !== "boolean")){
const err211 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/send",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/send/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.transitions.items.properties.send.type},schema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.send.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.send,data:data102};
if(vErrors === null){
vErrors = [err211];
}
else {
vErrors.push(err211);
}
errors++;
}
if(typeof data102 === "string"){
if(!pattern0.test(data102)){
const err212 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/send",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/send/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.send,data:data102};
if(vErrors === null){
vErrors = [err212];
}
else {
vErrors.push(err212);
}
errors++;
}
}
}
if(data88.receive !== undefined){
let data103 = data88.receive;
if(((typeof data103 !== "string") && (!((typeof data103 == "number") && (isFinite(data103))))) && (typeof data103 !== "boolean")){
const err213 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/receive",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/receive/type",keyword:"type",params:{type: schema11.properties.components.additionalProperties.properties.transitions.items.properties.receive.type},schema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.receive.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.receive,data:data103};
if(vErrors === null){
vErrors = [err213];
}
else {
vErrors.push(err213);
}
errors++;
}
if(typeof data103 === "string"){
if(!pattern0.test(data103)){
const err214 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18+"/receive",schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/properties/receive/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items.properties.receive,data:data103};
if(vErrors === null){
vErrors = [err214];
}
else {
vErrors.push(err214);
}
errors++;
}
}
}
}
else {
const err215 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions/" + i18,schemaPath:"#/properties/components/additionalProperties/properties/transitions/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.components.additionalProperties.properties.transitions.items.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions.items,data:data88};
if(vErrors === null){
vErrors = [err215];
}
else {
vErrors.push(err215);
}
errors++;
}
}
}
else {
const err216 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1")+"/transitions",schemaPath:"#/properties/components/additionalProperties/properties/transitions/type",keyword:"type",params:{type: "array"},schema:schema11.properties.components.additionalProperties.properties.transitions.type,parentSchema:schema11.properties.components.additionalProperties.properties.transitions,data:data87};
if(vErrors === null){
vErrors = [err216];
}
else {
vErrors.push(err216);
}
errors++;
}
}
}
else {
const err217 = {instancePath:instancePath+"/components/" + key10.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/components/additionalProperties/type",keyword:"type",params:{type: "object"},schema:schema11.properties.components.additionalProperties.type,parentSchema:schema11.properties.components.additionalProperties,data:data59};
if(vErrors === null){
vErrors = [err217];
}
else {
vErrors.push(err217);
}
errors++;
}
}
}
else {
const err218 = {instancePath:instancePath+"/components",schemaPath:"#/properties/components/type",keyword:"type",params:{type: "object"},schema:schema11.properties.components.type,parentSchema:schema11.properties.components,data:data58};
if(vErrors === null){
vErrors = [err218];
}
else {
vErrors.push(err218);
}
errors++;
}
}
if(data.target !== undefined){
let data104 = data.target;
if(((typeof data104 !== "string") && (!((typeof data104 == "number") && (isFinite(data104))))) && (typeof data104 !== "boolean")){
const err219 = {instancePath:instancePath+"/target",schemaPath:"#/properties/target/type",keyword:"type",params:{type: schema11.properties.target.type},schema:schema11.properties.target.type,parentSchema:schema11.properties.target,data:data104};
if(vErrors === null){
vErrors = [err219];
}
else {
vErrors.push(err219);
}
errors++;
}
if(typeof data104 === "string"){
if(!pattern0.test(data104)){
const err220 = {instancePath:instancePath+"/target",schemaPath:"#/properties/target/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema11.properties.target,data:data104};
if(vErrors === null){
vErrors = [err220];
}
else {
vErrors.push(err220);
}
errors++;
}
}
}
}
else {
const err221 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema11.type,parentSchema:schema11,data};
if(vErrors === null){
vErrors = [err221];
}
else {
vErrors.push(err221);
}
errors++;
}
validate10.errors = vErrors;
return errors === 0;
}

export const validateSpec: Validator = validate11;
const schema12 = {"$schema":"http://json-schema.org/draft-07/schema#","title":"a spec","type":"object","additionalProperties":false,"required":["checks"],"properties":{"$schema":{"type":"string"},"version":{"type":["number","string"],"enum":[1,"1"],"examples":[1]},"name":{"type":["string","number","boolean"],"pattern":"\\S","examples":["Batch job"]},"description":{"type":["string","number","boolean"]},"model":{"type":["string","number","boolean"],"pattern":"\\S","examples":["job.ptg.yaml"]},"checks":{"type":"array","minItems":1,"items":{"title":"a check","type":"object","additionalProperties":false,"examples":[{"cost":{"at-most":5}}],"properties":{"name":{"type":["string","number","boolean"],"pattern":"\\S","examples":["within budget"]},"description":{"type":["string","number","boolean"]},"reachable":{"type":["boolean","string"],"pattern":"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$","examples":[true,false]},"cost":{"type":"object","additionalProperties":false,"minProperties":1,"examples":[{"at-most":5}],"properties":{"at-most":{"type":["string","number","boolean"],"pattern":"\\S","examples":[5]},"below":{"type":["string","number","boolean"],"pattern":"\\S","examples":[5]},"at-least":{"type":["string","number","boolean"],"pattern":"\\S","examples":[5]},"above":{"type":["string","number","boolean"],"pattern":"\\S","examples":[5]},"exactly":{"type":["string","number","boolean"],"pattern":"\\S","examples":[5]}}},"time":{"type":"object","additionalProperties":false,"minProperties":1,"examples":[{"at-most":5}],"properties":{"at-most":{"type":["string","number","boolean"],"pattern":"\\S","examples":[5]},"below":{"type":["string","number","boolean"],"pattern":"\\S","examples":[5]}}},"steps":{"type":"object","additionalProperties":false,"minProperties":1,"examples":[{"at-most":5}],"properties":{"at-most":{"type":["string","number","boolean"],"pattern":"\\S","examples":[5]},"below":{"type":["string","number","boolean"],"pattern":"\\S","examples":[5]}}},"value":{"type":"object","additionalProperties":false,"minProperties":1,"examples":[{"at-most":5}],"properties":{"at-most":{"type":["string","number","boolean"],"pattern":"\\S","examples":[5]},"below":{"type":["string","number","boolean"],"pattern":"\\S","examples":[5]},"at-least":{"type":["string","number","boolean"],"pattern":"\\S","examples":[5]},"above":{"type":["string","number","boolean"],"pattern":"\\S","examples":[5]},"exactly":{"type":["string","number","boolean"],"pattern":"\\S","examples":[5]}}},"regression":{"type":"object","additionalProperties":false,"minProperties":1,"examples":[{"at-most":"5%"}],"properties":{"at-most":{"type":["string","number","boolean"],"pattern":"\\S","examples":["5%",0.5]}}},"recurrent":{"type":"object","additionalProperties":false,"minProperties":1,"examples":[{"within":5}],"properties":{"within":{"type":["string","number","boolean"],"pattern":"\\S","examples":[5]}}},"safe":{"type":["boolean","string"],"pattern":"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$","examples":[true,false]},"never":{"type":["string","number","boolean","object","array"],"additionalProperties":false,"minProperties":1,"pattern":"\\S","examples":["idle",{"location":"idle","where":"x <= 1"}],"properties":{"location":{"type":["string","number","boolean","array"],"pattern":"\\S","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["idle"]},"examples":["idle"]},"where":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x <= 1"]}},"minItems":1,"items":{"type":["string","number","boolean","object"],"additionalProperties":false,"minProperties":1,"pattern":"\\S","examples":["idle",{"location":"idle","where":"x <= 1"}],"properties":{"location":{"type":["string","number","boolean","array"],"pattern":"\\S","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["idle"]},"examples":["idle"]},"where":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x <= 1"]}}}},"possible":{"type":["string","number","boolean","object","array"],"additionalProperties":false,"minProperties":1,"pattern":"\\S","examples":["idle",{"location":"idle","where":"x <= 1"}],"properties":{"location":{"type":["string","number","boolean","array"],"pattern":"\\S","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["idle"]},"examples":["idle"]},"where":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x <= 1"]}},"minItems":1,"items":{"type":["string","number","boolean","object"],"additionalProperties":false,"minProperties":1,"pattern":"\\S","examples":["idle",{"location":"idle","where":"x <= 1"}],"properties":{"location":{"type":["string","number","boolean","array"],"pattern":"\\S","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["idle"]},"examples":["idle"]},"where":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x <= 1"]}}}},"query":{"type":["string","number","boolean"],"pattern":"\\S","examples":["A[] not deadlock"]},"expect":{"type":["boolean","string"],"pattern":"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$","examples":[true,false]},"from":{"type":["string","number","boolean","object","array"],"additionalProperties":false,"minProperties":1,"pattern":"\\S","examples":["idle",{"location":"idle","where":"x <= 1"}],"properties":{"location":{"type":["string","number","boolean","array"],"pattern":"\\S","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["idle"]},"examples":["idle"]},"where":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x <= 1"]}},"minItems":1,"items":{"type":["string","number","boolean","object"],"additionalProperties":false,"minProperties":1,"pattern":"\\S","examples":["idle",{"location":"idle","where":"x <= 1"}],"properties":{"location":{"type":["string","number","boolean","array"],"pattern":"\\S","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["idle"]},"examples":["idle"]},"where":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x <= 1"]}}}},"to":{"type":["string","number","boolean","object","array"],"additionalProperties":false,"minProperties":1,"pattern":"\\S","examples":["idle",{"location":"idle","where":"x <= 1"}],"properties":{"location":{"type":["string","number","boolean","array"],"pattern":"\\S","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["idle"]},"examples":["idle"]},"where":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x <= 1"]}},"minItems":1,"items":{"type":["string","number","boolean","object"],"additionalProperties":false,"minProperties":1,"pattern":"\\S","examples":["idle",{"location":"idle","where":"x <= 1"}],"properties":{"location":{"type":["string","number","boolean","array"],"pattern":"\\S","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["idle"]},"examples":["idle"]},"where":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x <= 1"]}}}},"avoid":{"type":["string","number","boolean","object","array"],"additionalProperties":false,"minProperties":1,"pattern":"\\S","examples":["idle",{"location":"idle","where":"x <= 1"}],"properties":{"location":{"type":["string","number","boolean","array"],"pattern":"\\S","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["idle"]},"examples":["idle"]},"where":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x <= 1"]}},"minItems":1,"items":{"type":["string","number","boolean","object"],"additionalProperties":false,"minProperties":1,"pattern":"\\S","examples":["idle",{"location":"idle","where":"x <= 1"}],"properties":{"location":{"type":["string","number","boolean","array"],"pattern":"\\S","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":["idle"]},"examples":["idle"]},"where":{"type":["string","number","boolean"],"pattern":"\\S","examples":["x <= 1"]}}}},"constants":{"type":"object","additionalProperties":{"type":["string","number","boolean","array"],"pattern":"\\S","minItems":1,"items":{"type":["string","number","boolean"],"pattern":"\\S","examples":[0.3]},"examples":[0.3,[0.3,0.45]]},"examples":[{"PRICE":[0.3,0.45]}]},"severity":{"type":"string","pattern":"^([Ee][Rr][Rr][Oo][Rr]|[Ww][Aa][Rr][Nn][Ii][Nn][Gg])$","default":"error","examples":["error","warning"]}}},"examples":[[{"cost":{"at-most":5}}]]}}};
const pattern139 = new RegExp("^([Ee][Rr][Rr][Oo][Rr]|[Ww][Aa][Rr][Nn][Ii][Nn][Gg])$", "u");

function validate11(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.checks === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "checks"},schema:schema12.required,parentSchema:schema12,data};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
for(const key0 in data){
if(!((((((key0 === "$schema") || (key0 === "version")) || (key0 === "name")) || (key0 === "description")) || (key0 === "model")) || (key0 === "checks"))){
const err1 = {instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},schema:false,parentSchema:schema12,data};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.$schema !== undefined){
let data0 = data.$schema;
if(typeof data0 !== "string"){
const err2 = {instancePath:instancePath+"/$schema",schemaPath:"#/properties/%24schema/type",keyword:"type",params:{type: "string"},schema:schema12.properties.$schema.type,parentSchema:schema12.properties.$schema,data:data0};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.version !== undefined){
let data1 = data.version;
if((!((typeof data1 == "number") && (isFinite(data1)))) && (typeof data1 !== "string")){
const err3 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/type",keyword:"type",params:{type: schema12.properties.version.type},schema:schema12.properties.version.type,parentSchema:schema12.properties.version,data:data1};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!((data1 === 1) || (data1 === "1"))){
const err4 = {instancePath:instancePath+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues: schema12.properties.version.enum},schema:schema12.properties.version.enum,parentSchema:schema12.properties.version,data:data1};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data.name !== undefined){
let data2 = data.name;
if(((typeof data2 !== "string") && (!((typeof data2 == "number") && (isFinite(data2))))) && (typeof data2 !== "boolean")){
const err5 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: schema12.properties.name.type},schema:schema12.properties.name.type,parentSchema:schema12.properties.name,data:data2};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(typeof data2 === "string"){
if(!pattern0.test(data2)){
const err6 = {instancePath:instancePath+"/name",schemaPath:"#/properties/name/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.name,data:data2};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
if(data.description !== undefined){
let data3 = data.description;
if(((typeof data3 !== "string") && (!((typeof data3 == "number") && (isFinite(data3))))) && (typeof data3 !== "boolean")){
const err7 = {instancePath:instancePath+"/description",schemaPath:"#/properties/description/type",keyword:"type",params:{type: schema12.properties.description.type},schema:schema12.properties.description.type,parentSchema:schema12.properties.description,data:data3};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
if(data.model !== undefined){
let data4 = data.model;
if(((typeof data4 !== "string") && (!((typeof data4 == "number") && (isFinite(data4))))) && (typeof data4 !== "boolean")){
const err8 = {instancePath:instancePath+"/model",schemaPath:"#/properties/model/type",keyword:"type",params:{type: schema12.properties.model.type},schema:schema12.properties.model.type,parentSchema:schema12.properties.model,data:data4};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(typeof data4 === "string"){
if(!pattern0.test(data4)){
const err9 = {instancePath:instancePath+"/model",schemaPath:"#/properties/model/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.model,data:data4};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
if(data.checks !== undefined){
let data5 = data.checks;
if(Array.isArray(data5)){
if(data5.length < 1){
const err10 = {instancePath:instancePath+"/checks",schemaPath:"#/properties/checks/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks,data:data5};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
const len0 = data5.length;
for(let i0=0; i0<len0; i0++){
let data6 = data5[i0];
if(data6 && typeof data6 == "object" && !Array.isArray(data6)){
for(const key1 in data6){
if(!(func2.call(schema12.properties.checks.items.properties, key1))){
const err11 = {instancePath:instancePath+"/checks/" + i0,schemaPath:"#/properties/checks/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},schema:false,parentSchema:schema12.properties.checks.items,data:data6};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
if(data6.name !== undefined){
let data7 = data6.name;
if(((typeof data7 !== "string") && (!((typeof data7 == "number") && (isFinite(data7))))) && (typeof data7 !== "boolean")){
const err12 = {instancePath:instancePath+"/checks/" + i0+"/name",schemaPath:"#/properties/checks/items/properties/name/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.name.type},schema:schema12.properties.checks.items.properties.name.type,parentSchema:schema12.properties.checks.items.properties.name,data:data7};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if(typeof data7 === "string"){
if(!pattern0.test(data7)){
const err13 = {instancePath:instancePath+"/checks/" + i0+"/name",schemaPath:"#/properties/checks/items/properties/name/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.name,data:data7};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
}
if(data6.description !== undefined){
let data8 = data6.description;
if(((typeof data8 !== "string") && (!((typeof data8 == "number") && (isFinite(data8))))) && (typeof data8 !== "boolean")){
const err14 = {instancePath:instancePath+"/checks/" + i0+"/description",schemaPath:"#/properties/checks/items/properties/description/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.description.type},schema:schema12.properties.checks.items.properties.description.type,parentSchema:schema12.properties.checks.items.properties.description,data:data8};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
if(data6.reachable !== undefined){
let data9 = data6.reachable;
if((typeof data9 !== "boolean") && (typeof data9 !== "string")){
const err15 = {instancePath:instancePath+"/checks/" + i0+"/reachable",schemaPath:"#/properties/checks/items/properties/reachable/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.reachable.type},schema:schema12.properties.checks.items.properties.reachable.type,parentSchema:schema12.properties.checks.items.properties.reachable,data:data9};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(typeof data9 === "string"){
if(!pattern13.test(data9)){
const err16 = {instancePath:instancePath+"/checks/" + i0+"/reachable",schemaPath:"#/properties/checks/items/properties/reachable/pattern",keyword:"pattern",params:{pattern: "^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$"},schema:"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$",parentSchema:schema12.properties.checks.items.properties.reachable,data:data9};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
}
if(data6.cost !== undefined){
let data10 = data6.cost;
if(data10 && typeof data10 == "object" && !Array.isArray(data10)){
if(Object.keys(data10).length < 1){
const err17 = {instancePath:instancePath+"/checks/" + i0+"/cost",schemaPath:"#/properties/checks/items/properties/cost/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.cost,data:data10};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
for(const key2 in data10){
if(!(((((key2 === "at-most") || (key2 === "below")) || (key2 === "at-least")) || (key2 === "above")) || (key2 === "exactly"))){
const err18 = {instancePath:instancePath+"/checks/" + i0+"/cost",schemaPath:"#/properties/checks/items/properties/cost/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},schema:false,parentSchema:schema12.properties.checks.items.properties.cost,data:data10};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
if(data10["at-most"] !== undefined){
let data11 = data10["at-most"];
if(((typeof data11 !== "string") && (!((typeof data11 == "number") && (isFinite(data11))))) && (typeof data11 !== "boolean")){
const err19 = {instancePath:instancePath+"/checks/" + i0+"/cost/at-most",schemaPath:"#/properties/checks/items/properties/cost/properties/at-most/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.cost.properties["at-most"].type},schema:schema12.properties.checks.items.properties.cost.properties["at-most"].type,parentSchema:schema12.properties.checks.items.properties.cost.properties["at-most"],data:data11};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
if(typeof data11 === "string"){
if(!pattern0.test(data11)){
const err20 = {instancePath:instancePath+"/checks/" + i0+"/cost/at-most",schemaPath:"#/properties/checks/items/properties/cost/properties/at-most/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.cost.properties["at-most"],data:data11};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
}
if(data10.below !== undefined){
let data12 = data10.below;
if(((typeof data12 !== "string") && (!((typeof data12 == "number") && (isFinite(data12))))) && (typeof data12 !== "boolean")){
const err21 = {instancePath:instancePath+"/checks/" + i0+"/cost/below",schemaPath:"#/properties/checks/items/properties/cost/properties/below/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.cost.properties.below.type},schema:schema12.properties.checks.items.properties.cost.properties.below.type,parentSchema:schema12.properties.checks.items.properties.cost.properties.below,data:data12};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
if(typeof data12 === "string"){
if(!pattern0.test(data12)){
const err22 = {instancePath:instancePath+"/checks/" + i0+"/cost/below",schemaPath:"#/properties/checks/items/properties/cost/properties/below/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.cost.properties.below,data:data12};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
}
}
if(data10["at-least"] !== undefined){
let data13 = data10["at-least"];
if(((typeof data13 !== "string") && (!((typeof data13 == "number") && (isFinite(data13))))) && (typeof data13 !== "boolean")){
const err23 = {instancePath:instancePath+"/checks/" + i0+"/cost/at-least",schemaPath:"#/properties/checks/items/properties/cost/properties/at-least/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.cost.properties["at-least"].type},schema:schema12.properties.checks.items.properties.cost.properties["at-least"].type,parentSchema:schema12.properties.checks.items.properties.cost.properties["at-least"],data:data13};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
if(typeof data13 === "string"){
if(!pattern0.test(data13)){
const err24 = {instancePath:instancePath+"/checks/" + i0+"/cost/at-least",schemaPath:"#/properties/checks/items/properties/cost/properties/at-least/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.cost.properties["at-least"],data:data13};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
}
if(data10.above !== undefined){
let data14 = data10.above;
if(((typeof data14 !== "string") && (!((typeof data14 == "number") && (isFinite(data14))))) && (typeof data14 !== "boolean")){
const err25 = {instancePath:instancePath+"/checks/" + i0+"/cost/above",schemaPath:"#/properties/checks/items/properties/cost/properties/above/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.cost.properties.above.type},schema:schema12.properties.checks.items.properties.cost.properties.above.type,parentSchema:schema12.properties.checks.items.properties.cost.properties.above,data:data14};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
if(typeof data14 === "string"){
if(!pattern0.test(data14)){
const err26 = {instancePath:instancePath+"/checks/" + i0+"/cost/above",schemaPath:"#/properties/checks/items/properties/cost/properties/above/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.cost.properties.above,data:data14};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
}
}
if(data10.exactly !== undefined){
let data15 = data10.exactly;
if(((typeof data15 !== "string") && (!((typeof data15 == "number") && (isFinite(data15))))) && (typeof data15 !== "boolean")){
const err27 = {instancePath:instancePath+"/checks/" + i0+"/cost/exactly",schemaPath:"#/properties/checks/items/properties/cost/properties/exactly/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.cost.properties.exactly.type},schema:schema12.properties.checks.items.properties.cost.properties.exactly.type,parentSchema:schema12.properties.checks.items.properties.cost.properties.exactly,data:data15};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
if(typeof data15 === "string"){
if(!pattern0.test(data15)){
const err28 = {instancePath:instancePath+"/checks/" + i0+"/cost/exactly",schemaPath:"#/properties/checks/items/properties/cost/properties/exactly/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.cost.properties.exactly,data:data15};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
}
}
}
else {
const err29 = {instancePath:instancePath+"/checks/" + i0+"/cost",schemaPath:"#/properties/checks/items/properties/cost/type",keyword:"type",params:{type: "object"},schema:schema12.properties.checks.items.properties.cost.type,parentSchema:schema12.properties.checks.items.properties.cost,data:data10};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
}
if(data6.time !== undefined){
let data16 = data6.time;
if(data16 && typeof data16 == "object" && !Array.isArray(data16)){
if(Object.keys(data16).length < 1){
const err30 = {instancePath:instancePath+"/checks/" + i0+"/time",schemaPath:"#/properties/checks/items/properties/time/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.time,data:data16};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
for(const key3 in data16){
if(!((key3 === "at-most") || (key3 === "below"))){
const err31 = {instancePath:instancePath+"/checks/" + i0+"/time",schemaPath:"#/properties/checks/items/properties/time/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},schema:false,parentSchema:schema12.properties.checks.items.properties.time,data:data16};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
}
if(data16["at-most"] !== undefined){
let data17 = data16["at-most"];
if(((typeof data17 !== "string") && (!((typeof data17 == "number") && (isFinite(data17))))) && (typeof data17 !== "boolean")){
const err32 = {instancePath:instancePath+"/checks/" + i0+"/time/at-most",schemaPath:"#/properties/checks/items/properties/time/properties/at-most/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.time.properties["at-most"].type},schema:schema12.properties.checks.items.properties.time.properties["at-most"].type,parentSchema:schema12.properties.checks.items.properties.time.properties["at-most"],data:data17};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
if(typeof data17 === "string"){
if(!pattern0.test(data17)){
const err33 = {instancePath:instancePath+"/checks/" + i0+"/time/at-most",schemaPath:"#/properties/checks/items/properties/time/properties/at-most/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.time.properties["at-most"],data:data17};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
}
}
if(data16.below !== undefined){
let data18 = data16.below;
if(((typeof data18 !== "string") && (!((typeof data18 == "number") && (isFinite(data18))))) && (typeof data18 !== "boolean")){
const err34 = {instancePath:instancePath+"/checks/" + i0+"/time/below",schemaPath:"#/properties/checks/items/properties/time/properties/below/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.time.properties.below.type},schema:schema12.properties.checks.items.properties.time.properties.below.type,parentSchema:schema12.properties.checks.items.properties.time.properties.below,data:data18};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
if(typeof data18 === "string"){
if(!pattern0.test(data18)){
const err35 = {instancePath:instancePath+"/checks/" + i0+"/time/below",schemaPath:"#/properties/checks/items/properties/time/properties/below/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.time.properties.below,data:data18};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
}
}
}
else {
const err36 = {instancePath:instancePath+"/checks/" + i0+"/time",schemaPath:"#/properties/checks/items/properties/time/type",keyword:"type",params:{type: "object"},schema:schema12.properties.checks.items.properties.time.type,parentSchema:schema12.properties.checks.items.properties.time,data:data16};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
}
if(data6.steps !== undefined){
let data19 = data6.steps;
if(data19 && typeof data19 == "object" && !Array.isArray(data19)){
if(Object.keys(data19).length < 1){
const err37 = {instancePath:instancePath+"/checks/" + i0+"/steps",schemaPath:"#/properties/checks/items/properties/steps/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.steps,data:data19};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
for(const key4 in data19){
if(!((key4 === "at-most") || (key4 === "below"))){
const err38 = {instancePath:instancePath+"/checks/" + i0+"/steps",schemaPath:"#/properties/checks/items/properties/steps/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key4},schema:false,parentSchema:schema12.properties.checks.items.properties.steps,data:data19};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
}
if(data19["at-most"] !== undefined){
let data20 = data19["at-most"];
if(((typeof data20 !== "string") && (!((typeof data20 == "number") && (isFinite(data20))))) && (typeof data20 !== "boolean")){
const err39 = {instancePath:instancePath+"/checks/" + i0+"/steps/at-most",schemaPath:"#/properties/checks/items/properties/steps/properties/at-most/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.steps.properties["at-most"].type},schema:schema12.properties.checks.items.properties.steps.properties["at-most"].type,parentSchema:schema12.properties.checks.items.properties.steps.properties["at-most"],data:data20};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
}
if(typeof data20 === "string"){
if(!pattern0.test(data20)){
const err40 = {instancePath:instancePath+"/checks/" + i0+"/steps/at-most",schemaPath:"#/properties/checks/items/properties/steps/properties/at-most/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.steps.properties["at-most"],data:data20};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
}
}
if(data19.below !== undefined){
let data21 = data19.below;
if(((typeof data21 !== "string") && (!((typeof data21 == "number") && (isFinite(data21))))) && (typeof data21 !== "boolean")){
const err41 = {instancePath:instancePath+"/checks/" + i0+"/steps/below",schemaPath:"#/properties/checks/items/properties/steps/properties/below/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.steps.properties.below.type},schema:schema12.properties.checks.items.properties.steps.properties.below.type,parentSchema:schema12.properties.checks.items.properties.steps.properties.below,data:data21};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
if(typeof data21 === "string"){
if(!pattern0.test(data21)){
const err42 = {instancePath:instancePath+"/checks/" + i0+"/steps/below",schemaPath:"#/properties/checks/items/properties/steps/properties/below/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.steps.properties.below,data:data21};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
}
}
}
else {
const err43 = {instancePath:instancePath+"/checks/" + i0+"/steps",schemaPath:"#/properties/checks/items/properties/steps/type",keyword:"type",params:{type: "object"},schema:schema12.properties.checks.items.properties.steps.type,parentSchema:schema12.properties.checks.items.properties.steps,data:data19};
if(vErrors === null){
vErrors = [err43];
}
else {
vErrors.push(err43);
}
errors++;
}
}
if(data6.value !== undefined){
let data22 = data6.value;
if(data22 && typeof data22 == "object" && !Array.isArray(data22)){
if(Object.keys(data22).length < 1){
const err44 = {instancePath:instancePath+"/checks/" + i0+"/value",schemaPath:"#/properties/checks/items/properties/value/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.value,data:data22};
if(vErrors === null){
vErrors = [err44];
}
else {
vErrors.push(err44);
}
errors++;
}
for(const key5 in data22){
if(!(((((key5 === "at-most") || (key5 === "below")) || (key5 === "at-least")) || (key5 === "above")) || (key5 === "exactly"))){
const err45 = {instancePath:instancePath+"/checks/" + i0+"/value",schemaPath:"#/properties/checks/items/properties/value/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key5},schema:false,parentSchema:schema12.properties.checks.items.properties.value,data:data22};
if(vErrors === null){
vErrors = [err45];
}
else {
vErrors.push(err45);
}
errors++;
}
}
if(data22["at-most"] !== undefined){
let data23 = data22["at-most"];
if(((typeof data23 !== "string") && (!((typeof data23 == "number") && (isFinite(data23))))) && (typeof data23 !== "boolean")){
const err46 = {instancePath:instancePath+"/checks/" + i0+"/value/at-most",schemaPath:"#/properties/checks/items/properties/value/properties/at-most/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.value.properties["at-most"].type},schema:schema12.properties.checks.items.properties.value.properties["at-most"].type,parentSchema:schema12.properties.checks.items.properties.value.properties["at-most"],data:data23};
if(vErrors === null){
vErrors = [err46];
}
else {
vErrors.push(err46);
}
errors++;
}
if(typeof data23 === "string"){
if(!pattern0.test(data23)){
const err47 = {instancePath:instancePath+"/checks/" + i0+"/value/at-most",schemaPath:"#/properties/checks/items/properties/value/properties/at-most/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.value.properties["at-most"],data:data23};
if(vErrors === null){
vErrors = [err47];
}
else {
vErrors.push(err47);
}
errors++;
}
}
}
if(data22.below !== undefined){
let data24 = data22.below;
if(((typeof data24 !== "string") && (!((typeof data24 == "number") && (isFinite(data24))))) && (typeof data24 !== "boolean")){
const err48 = {instancePath:instancePath+"/checks/" + i0+"/value/below",schemaPath:"#/properties/checks/items/properties/value/properties/below/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.value.properties.below.type},schema:schema12.properties.checks.items.properties.value.properties.below.type,parentSchema:schema12.properties.checks.items.properties.value.properties.below,data:data24};
if(vErrors === null){
vErrors = [err48];
}
else {
vErrors.push(err48);
}
errors++;
}
if(typeof data24 === "string"){
if(!pattern0.test(data24)){
const err49 = {instancePath:instancePath+"/checks/" + i0+"/value/below",schemaPath:"#/properties/checks/items/properties/value/properties/below/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.value.properties.below,data:data24};
if(vErrors === null){
vErrors = [err49];
}
else {
vErrors.push(err49);
}
errors++;
}
}
}
if(data22["at-least"] !== undefined){
let data25 = data22["at-least"];
if(((typeof data25 !== "string") && (!((typeof data25 == "number") && (isFinite(data25))))) && (typeof data25 !== "boolean")){
const err50 = {instancePath:instancePath+"/checks/" + i0+"/value/at-least",schemaPath:"#/properties/checks/items/properties/value/properties/at-least/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.value.properties["at-least"].type},schema:schema12.properties.checks.items.properties.value.properties["at-least"].type,parentSchema:schema12.properties.checks.items.properties.value.properties["at-least"],data:data25};
if(vErrors === null){
vErrors = [err50];
}
else {
vErrors.push(err50);
}
errors++;
}
if(typeof data25 === "string"){
if(!pattern0.test(data25)){
const err51 = {instancePath:instancePath+"/checks/" + i0+"/value/at-least",schemaPath:"#/properties/checks/items/properties/value/properties/at-least/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.value.properties["at-least"],data:data25};
if(vErrors === null){
vErrors = [err51];
}
else {
vErrors.push(err51);
}
errors++;
}
}
}
if(data22.above !== undefined){
let data26 = data22.above;
if(((typeof data26 !== "string") && (!((typeof data26 == "number") && (isFinite(data26))))) && (typeof data26 !== "boolean")){
const err52 = {instancePath:instancePath+"/checks/" + i0+"/value/above",schemaPath:"#/properties/checks/items/properties/value/properties/above/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.value.properties.above.type},schema:schema12.properties.checks.items.properties.value.properties.above.type,parentSchema:schema12.properties.checks.items.properties.value.properties.above,data:data26};
if(vErrors === null){
vErrors = [err52];
}
else {
vErrors.push(err52);
}
errors++;
}
if(typeof data26 === "string"){
if(!pattern0.test(data26)){
const err53 = {instancePath:instancePath+"/checks/" + i0+"/value/above",schemaPath:"#/properties/checks/items/properties/value/properties/above/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.value.properties.above,data:data26};
if(vErrors === null){
vErrors = [err53];
}
else {
vErrors.push(err53);
}
errors++;
}
}
}
if(data22.exactly !== undefined){
let data27 = data22.exactly;
if(((typeof data27 !== "string") && (!((typeof data27 == "number") && (isFinite(data27))))) && (typeof data27 !== "boolean")){
const err54 = {instancePath:instancePath+"/checks/" + i0+"/value/exactly",schemaPath:"#/properties/checks/items/properties/value/properties/exactly/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.value.properties.exactly.type},schema:schema12.properties.checks.items.properties.value.properties.exactly.type,parentSchema:schema12.properties.checks.items.properties.value.properties.exactly,data:data27};
if(vErrors === null){
vErrors = [err54];
}
else {
vErrors.push(err54);
}
errors++;
}
if(typeof data27 === "string"){
if(!pattern0.test(data27)){
const err55 = {instancePath:instancePath+"/checks/" + i0+"/value/exactly",schemaPath:"#/properties/checks/items/properties/value/properties/exactly/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.value.properties.exactly,data:data27};
if(vErrors === null){
vErrors = [err55];
}
else {
vErrors.push(err55);
}
errors++;
}
}
}
}
else {
const err56 = {instancePath:instancePath+"/checks/" + i0+"/value",schemaPath:"#/properties/checks/items/properties/value/type",keyword:"type",params:{type: "object"},schema:schema12.properties.checks.items.properties.value.type,parentSchema:schema12.properties.checks.items.properties.value,data:data22};
if(vErrors === null){
vErrors = [err56];
}
else {
vErrors.push(err56);
}
errors++;
}
}
if(data6.regression !== undefined){
let data28 = data6.regression;
if(data28 && typeof data28 == "object" && !Array.isArray(data28)){
if(Object.keys(data28).length < 1){
const err57 = {instancePath:instancePath+"/checks/" + i0+"/regression",schemaPath:"#/properties/checks/items/properties/regression/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.regression,data:data28};
if(vErrors === null){
vErrors = [err57];
}
else {
vErrors.push(err57);
}
errors++;
}
for(const key6 in data28){
if(!(key6 === "at-most")){
const err58 = {instancePath:instancePath+"/checks/" + i0+"/regression",schemaPath:"#/properties/checks/items/properties/regression/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key6},schema:false,parentSchema:schema12.properties.checks.items.properties.regression,data:data28};
if(vErrors === null){
vErrors = [err58];
}
else {
vErrors.push(err58);
}
errors++;
}
}
if(data28["at-most"] !== undefined){
let data29 = data28["at-most"];
if(((typeof data29 !== "string") && (!((typeof data29 == "number") && (isFinite(data29))))) && (typeof data29 !== "boolean")){
const err59 = {instancePath:instancePath+"/checks/" + i0+"/regression/at-most",schemaPath:"#/properties/checks/items/properties/regression/properties/at-most/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.regression.properties["at-most"].type},schema:schema12.properties.checks.items.properties.regression.properties["at-most"].type,parentSchema:schema12.properties.checks.items.properties.regression.properties["at-most"],data:data29};
if(vErrors === null){
vErrors = [err59];
}
else {
vErrors.push(err59);
}
errors++;
}
if(typeof data29 === "string"){
if(!pattern0.test(data29)){
const err60 = {instancePath:instancePath+"/checks/" + i0+"/regression/at-most",schemaPath:"#/properties/checks/items/properties/regression/properties/at-most/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.regression.properties["at-most"],data:data29};
if(vErrors === null){
vErrors = [err60];
}
else {
vErrors.push(err60);
}
errors++;
}
}
}
}
else {
const err61 = {instancePath:instancePath+"/checks/" + i0+"/regression",schemaPath:"#/properties/checks/items/properties/regression/type",keyword:"type",params:{type: "object"},schema:schema12.properties.checks.items.properties.regression.type,parentSchema:schema12.properties.checks.items.properties.regression,data:data28};
if(vErrors === null){
vErrors = [err61];
}
else {
vErrors.push(err61);
}
errors++;
}
}
if(data6.recurrent !== undefined){
let data30 = data6.recurrent;
if(data30 && typeof data30 == "object" && !Array.isArray(data30)){
if(Object.keys(data30).length < 1){
const err62 = {instancePath:instancePath+"/checks/" + i0+"/recurrent",schemaPath:"#/properties/checks/items/properties/recurrent/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.recurrent,data:data30};
if(vErrors === null){
vErrors = [err62];
}
else {
vErrors.push(err62);
}
errors++;
}
for(const key7 in data30){
if(!(key7 === "within")){
const err63 = {instancePath:instancePath+"/checks/" + i0+"/recurrent",schemaPath:"#/properties/checks/items/properties/recurrent/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key7},schema:false,parentSchema:schema12.properties.checks.items.properties.recurrent,data:data30};
if(vErrors === null){
vErrors = [err63];
}
else {
vErrors.push(err63);
}
errors++;
}
}
if(data30.within !== undefined){
let data31 = data30.within;
if(((typeof data31 !== "string") && (!((typeof data31 == "number") && (isFinite(data31))))) && (typeof data31 !== "boolean")){
const err64 = {instancePath:instancePath+"/checks/" + i0+"/recurrent/within",schemaPath:"#/properties/checks/items/properties/recurrent/properties/within/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.recurrent.properties.within.type},schema:schema12.properties.checks.items.properties.recurrent.properties.within.type,parentSchema:schema12.properties.checks.items.properties.recurrent.properties.within,data:data31};
if(vErrors === null){
vErrors = [err64];
}
else {
vErrors.push(err64);
}
errors++;
}
if(typeof data31 === "string"){
if(!pattern0.test(data31)){
const err65 = {instancePath:instancePath+"/checks/" + i0+"/recurrent/within",schemaPath:"#/properties/checks/items/properties/recurrent/properties/within/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.recurrent.properties.within,data:data31};
if(vErrors === null){
vErrors = [err65];
}
else {
vErrors.push(err65);
}
errors++;
}
}
}
}
else {
const err66 = {instancePath:instancePath+"/checks/" + i0+"/recurrent",schemaPath:"#/properties/checks/items/properties/recurrent/type",keyword:"type",params:{type: "object"},schema:schema12.properties.checks.items.properties.recurrent.type,parentSchema:schema12.properties.checks.items.properties.recurrent,data:data30};
if(vErrors === null){
vErrors = [err66];
}
else {
vErrors.push(err66);
}
errors++;
}
}
if(data6.safe !== undefined){
let data32 = data6.safe;
if((typeof data32 !== "boolean") && (typeof data32 !== "string")){
const err67 = {instancePath:instancePath+"/checks/" + i0+"/safe",schemaPath:"#/properties/checks/items/properties/safe/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.safe.type},schema:schema12.properties.checks.items.properties.safe.type,parentSchema:schema12.properties.checks.items.properties.safe,data:data32};
if(vErrors === null){
vErrors = [err67];
}
else {
vErrors.push(err67);
}
errors++;
}
if(typeof data32 === "string"){
if(!pattern13.test(data32)){
const err68 = {instancePath:instancePath+"/checks/" + i0+"/safe",schemaPath:"#/properties/checks/items/properties/safe/pattern",keyword:"pattern",params:{pattern: "^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$"},schema:"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$",parentSchema:schema12.properties.checks.items.properties.safe,data:data32};
if(vErrors === null){
vErrors = [err68];
}
else {
vErrors.push(err68);
}
errors++;
}
}
}
if(data6.never !== undefined){
let data33 = data6.never;
if((((!data33 || typeof data33 != "object") && (typeof data33 !== "string")) && (!((typeof data33 == "number") && (isFinite(data33))))) && (typeof data33 !== "boolean")){
const err69 = {instancePath:instancePath+"/checks/" + i0+"/never",schemaPath:"#/properties/checks/items/properties/never/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.never.type},schema:schema12.properties.checks.items.properties.never.type,parentSchema:schema12.properties.checks.items.properties.never,data:data33};
if(vErrors === null){
vErrors = [err69];
}
else {
vErrors.push(err69);
}
errors++;
}
if(typeof data33 === "string"){
if(!pattern0.test(data33)){
const err70 = {instancePath:instancePath+"/checks/" + i0+"/never",schemaPath:"#/properties/checks/items/properties/never/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.never,data:data33};
if(vErrors === null){
vErrors = [err70];
}
else {
vErrors.push(err70);
}
errors++;
}
}
if(Array.isArray(data33)){
if(data33.length < 1){
const err71 = {instancePath:instancePath+"/checks/" + i0+"/never",schemaPath:"#/properties/checks/items/properties/never/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.never,data:data33};
if(vErrors === null){
vErrors = [err71];
}
else {
vErrors.push(err71);
}
errors++;
}
const len1 = data33.length;
for(let i1=0; i1<len1; i1++){
let data34 = data33[i1];
if((((typeof data34 !== "string") && (!((typeof data34 == "number") && (isFinite(data34))))) && (typeof data34 !== "boolean")) && (!(data34 && typeof data34 == "object" && !Array.isArray(data34)))){
const err72 = {instancePath:instancePath+"/checks/" + i0+"/never/" + i1,schemaPath:"#/properties/checks/items/properties/never/items/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.never.items.type},schema:schema12.properties.checks.items.properties.never.items.type,parentSchema:schema12.properties.checks.items.properties.never.items,data:data34};
if(vErrors === null){
vErrors = [err72];
}
else {
vErrors.push(err72);
}
errors++;
}
if(typeof data34 === "string"){
if(!pattern0.test(data34)){
const err73 = {instancePath:instancePath+"/checks/" + i0+"/never/" + i1,schemaPath:"#/properties/checks/items/properties/never/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.never.items,data:data34};
if(vErrors === null){
vErrors = [err73];
}
else {
vErrors.push(err73);
}
errors++;
}
}
if(data34 && typeof data34 == "object" && !Array.isArray(data34)){
if(Object.keys(data34).length < 1){
const err74 = {instancePath:instancePath+"/checks/" + i0+"/never/" + i1,schemaPath:"#/properties/checks/items/properties/never/items/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.never.items,data:data34};
if(vErrors === null){
vErrors = [err74];
}
else {
vErrors.push(err74);
}
errors++;
}
for(const key8 in data34){
if(!((key8 === "location") || (key8 === "where"))){
const err75 = {instancePath:instancePath+"/checks/" + i0+"/never/" + i1,schemaPath:"#/properties/checks/items/properties/never/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key8},schema:false,parentSchema:schema12.properties.checks.items.properties.never.items,data:data34};
if(vErrors === null){
vErrors = [err75];
}
else {
vErrors.push(err75);
}
errors++;
}
}
if(data34.location !== undefined){
let data35 = data34.location;
if((((typeof data35 !== "string") && (!((typeof data35 == "number") && (isFinite(data35))))) && (typeof data35 !== "boolean")) && (!(Array.isArray(data35)))){
const err76 = {instancePath:instancePath+"/checks/" + i0+"/never/" + i1+"/location",schemaPath:"#/properties/checks/items/properties/never/items/properties/location/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.never.items.properties.location.type},schema:schema12.properties.checks.items.properties.never.items.properties.location.type,parentSchema:schema12.properties.checks.items.properties.never.items.properties.location,data:data35};
if(vErrors === null){
vErrors = [err76];
}
else {
vErrors.push(err76);
}
errors++;
}
if(typeof data35 === "string"){
if(!pattern0.test(data35)){
const err77 = {instancePath:instancePath+"/checks/" + i0+"/never/" + i1+"/location",schemaPath:"#/properties/checks/items/properties/never/items/properties/location/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.never.items.properties.location,data:data35};
if(vErrors === null){
vErrors = [err77];
}
else {
vErrors.push(err77);
}
errors++;
}
}
if(Array.isArray(data35)){
if(data35.length < 1){
const err78 = {instancePath:instancePath+"/checks/" + i0+"/never/" + i1+"/location",schemaPath:"#/properties/checks/items/properties/never/items/properties/location/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.never.items.properties.location,data:data35};
if(vErrors === null){
vErrors = [err78];
}
else {
vErrors.push(err78);
}
errors++;
}
const len2 = data35.length;
for(let i2=0; i2<len2; i2++){
let data36 = data35[i2];
if(((typeof data36 !== "string") && (!((typeof data36 == "number") && (isFinite(data36))))) && (typeof data36 !== "boolean")){
const err79 = {instancePath:instancePath+"/checks/" + i0+"/never/" + i1+"/location/" + i2,schemaPath:"#/properties/checks/items/properties/never/items/properties/location/items/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.never.items.properties.location.items.type},schema:schema12.properties.checks.items.properties.never.items.properties.location.items.type,parentSchema:schema12.properties.checks.items.properties.never.items.properties.location.items,data:data36};
if(vErrors === null){
vErrors = [err79];
}
else {
vErrors.push(err79);
}
errors++;
}
if(typeof data36 === "string"){
if(!pattern0.test(data36)){
const err80 = {instancePath:instancePath+"/checks/" + i0+"/never/" + i1+"/location/" + i2,schemaPath:"#/properties/checks/items/properties/never/items/properties/location/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.never.items.properties.location.items,data:data36};
if(vErrors === null){
vErrors = [err80];
}
else {
vErrors.push(err80);
}
errors++;
}
}
}
}
}
if(data34.where !== undefined){
let data37 = data34.where;
if(((typeof data37 !== "string") && (!((typeof data37 == "number") && (isFinite(data37))))) && (typeof data37 !== "boolean")){
const err81 = {instancePath:instancePath+"/checks/" + i0+"/never/" + i1+"/where",schemaPath:"#/properties/checks/items/properties/never/items/properties/where/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.never.items.properties.where.type},schema:schema12.properties.checks.items.properties.never.items.properties.where.type,parentSchema:schema12.properties.checks.items.properties.never.items.properties.where,data:data37};
if(vErrors === null){
vErrors = [err81];
}
else {
vErrors.push(err81);
}
errors++;
}
if(typeof data37 === "string"){
if(!pattern0.test(data37)){
const err82 = {instancePath:instancePath+"/checks/" + i0+"/never/" + i1+"/where",schemaPath:"#/properties/checks/items/properties/never/items/properties/where/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.never.items.properties.where,data:data37};
if(vErrors === null){
vErrors = [err82];
}
else {
vErrors.push(err82);
}
errors++;
}
}
}
}
}
}
if(data33 && typeof data33 == "object" && !Array.isArray(data33)){
if(Object.keys(data33).length < 1){
const err83 = {instancePath:instancePath+"/checks/" + i0+"/never",schemaPath:"#/properties/checks/items/properties/never/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.never,data:data33};
if(vErrors === null){
vErrors = [err83];
}
else {
vErrors.push(err83);
}
errors++;
}
for(const key9 in data33){
if(!((key9 === "location") || (key9 === "where"))){
const err84 = {instancePath:instancePath+"/checks/" + i0+"/never",schemaPath:"#/properties/checks/items/properties/never/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key9},schema:false,parentSchema:schema12.properties.checks.items.properties.never,data:data33};
if(vErrors === null){
vErrors = [err84];
}
else {
vErrors.push(err84);
}
errors++;
}
}
if(data33.location !== undefined){
let data38 = data33.location;
if((((typeof data38 !== "string") && (!((typeof data38 == "number") && (isFinite(data38))))) && (typeof data38 !== "boolean")) && (!(Array.isArray(data38)))){
const err85 = {instancePath:instancePath+"/checks/" + i0+"/never/location",schemaPath:"#/properties/checks/items/properties/never/properties/location/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.never.properties.location.type},schema:schema12.properties.checks.items.properties.never.properties.location.type,parentSchema:schema12.properties.checks.items.properties.never.properties.location,data:data38};
if(vErrors === null){
vErrors = [err85];
}
else {
vErrors.push(err85);
}
errors++;
}
if(typeof data38 === "string"){
if(!pattern0.test(data38)){
const err86 = {instancePath:instancePath+"/checks/" + i0+"/never/location",schemaPath:"#/properties/checks/items/properties/never/properties/location/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.never.properties.location,data:data38};
if(vErrors === null){
vErrors = [err86];
}
else {
vErrors.push(err86);
}
errors++;
}
}
if(Array.isArray(data38)){
if(data38.length < 1){
const err87 = {instancePath:instancePath+"/checks/" + i0+"/never/location",schemaPath:"#/properties/checks/items/properties/never/properties/location/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.never.properties.location,data:data38};
if(vErrors === null){
vErrors = [err87];
}
else {
vErrors.push(err87);
}
errors++;
}
const len3 = data38.length;
for(let i3=0; i3<len3; i3++){
let data39 = data38[i3];
if(((typeof data39 !== "string") && (!((typeof data39 == "number") && (isFinite(data39))))) && (typeof data39 !== "boolean")){
const err88 = {instancePath:instancePath+"/checks/" + i0+"/never/location/" + i3,schemaPath:"#/properties/checks/items/properties/never/properties/location/items/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.never.properties.location.items.type},schema:schema12.properties.checks.items.properties.never.properties.location.items.type,parentSchema:schema12.properties.checks.items.properties.never.properties.location.items,data:data39};
if(vErrors === null){
vErrors = [err88];
}
else {
vErrors.push(err88);
}
errors++;
}
if(typeof data39 === "string"){
if(!pattern0.test(data39)){
const err89 = {instancePath:instancePath+"/checks/" + i0+"/never/location/" + i3,schemaPath:"#/properties/checks/items/properties/never/properties/location/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.never.properties.location.items,data:data39};
if(vErrors === null){
vErrors = [err89];
}
else {
vErrors.push(err89);
}
errors++;
}
}
}
}
}
if(data33.where !== undefined){
let data40 = data33.where;
if(((typeof data40 !== "string") && (!((typeof data40 == "number") && (isFinite(data40))))) && (typeof data40 !== "boolean")){
const err90 = {instancePath:instancePath+"/checks/" + i0+"/never/where",schemaPath:"#/properties/checks/items/properties/never/properties/where/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.never.properties.where.type},schema:schema12.properties.checks.items.properties.never.properties.where.type,parentSchema:schema12.properties.checks.items.properties.never.properties.where,data:data40};
if(vErrors === null){
vErrors = [err90];
}
else {
vErrors.push(err90);
}
errors++;
}
if(typeof data40 === "string"){
if(!pattern0.test(data40)){
const err91 = {instancePath:instancePath+"/checks/" + i0+"/never/where",schemaPath:"#/properties/checks/items/properties/never/properties/where/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.never.properties.where,data:data40};
if(vErrors === null){
vErrors = [err91];
}
else {
vErrors.push(err91);
}
errors++;
}
}
}
}
}
if(data6.possible !== undefined){
let data41 = data6.possible;
if((((!data41 || typeof data41 != "object") && (typeof data41 !== "string")) && (!((typeof data41 == "number") && (isFinite(data41))))) && (typeof data41 !== "boolean")){
const err92 = {instancePath:instancePath+"/checks/" + i0+"/possible",schemaPath:"#/properties/checks/items/properties/possible/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.possible.type},schema:schema12.properties.checks.items.properties.possible.type,parentSchema:schema12.properties.checks.items.properties.possible,data:data41};
if(vErrors === null){
vErrors = [err92];
}
else {
vErrors.push(err92);
}
errors++;
}
if(typeof data41 === "string"){
if(!pattern0.test(data41)){
const err93 = {instancePath:instancePath+"/checks/" + i0+"/possible",schemaPath:"#/properties/checks/items/properties/possible/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.possible,data:data41};
if(vErrors === null){
vErrors = [err93];
}
else {
vErrors.push(err93);
}
errors++;
}
}
if(Array.isArray(data41)){
if(data41.length < 1){
const err94 = {instancePath:instancePath+"/checks/" + i0+"/possible",schemaPath:"#/properties/checks/items/properties/possible/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.possible,data:data41};
if(vErrors === null){
vErrors = [err94];
}
else {
vErrors.push(err94);
}
errors++;
}
const len4 = data41.length;
for(let i4=0; i4<len4; i4++){
let data42 = data41[i4];
if((((typeof data42 !== "string") && (!((typeof data42 == "number") && (isFinite(data42))))) && (typeof data42 !== "boolean")) && (!(data42 && typeof data42 == "object" && !Array.isArray(data42)))){
const err95 = {instancePath:instancePath+"/checks/" + i0+"/possible/" + i4,schemaPath:"#/properties/checks/items/properties/possible/items/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.possible.items.type},schema:schema12.properties.checks.items.properties.possible.items.type,parentSchema:schema12.properties.checks.items.properties.possible.items,data:data42};
if(vErrors === null){
vErrors = [err95];
}
else {
vErrors.push(err95);
}
errors++;
}
if(typeof data42 === "string"){
if(!pattern0.test(data42)){
const err96 = {instancePath:instancePath+"/checks/" + i0+"/possible/" + i4,schemaPath:"#/properties/checks/items/properties/possible/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.possible.items,data:data42};
if(vErrors === null){
vErrors = [err96];
}
else {
vErrors.push(err96);
}
errors++;
}
}
if(data42 && typeof data42 == "object" && !Array.isArray(data42)){
if(Object.keys(data42).length < 1){
const err97 = {instancePath:instancePath+"/checks/" + i0+"/possible/" + i4,schemaPath:"#/properties/checks/items/properties/possible/items/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.possible.items,data:data42};
if(vErrors === null){
vErrors = [err97];
}
else {
vErrors.push(err97);
}
errors++;
}
for(const key10 in data42){
if(!((key10 === "location") || (key10 === "where"))){
const err98 = {instancePath:instancePath+"/checks/" + i0+"/possible/" + i4,schemaPath:"#/properties/checks/items/properties/possible/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key10},schema:false,parentSchema:schema12.properties.checks.items.properties.possible.items,data:data42};
if(vErrors === null){
vErrors = [err98];
}
else {
vErrors.push(err98);
}
errors++;
}
}
if(data42.location !== undefined){
let data43 = data42.location;
if((((typeof data43 !== "string") && (!((typeof data43 == "number") && (isFinite(data43))))) && (typeof data43 !== "boolean")) && (!(Array.isArray(data43)))){
const err99 = {instancePath:instancePath+"/checks/" + i0+"/possible/" + i4+"/location",schemaPath:"#/properties/checks/items/properties/possible/items/properties/location/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.possible.items.properties.location.type},schema:schema12.properties.checks.items.properties.possible.items.properties.location.type,parentSchema:schema12.properties.checks.items.properties.possible.items.properties.location,data:data43};
if(vErrors === null){
vErrors = [err99];
}
else {
vErrors.push(err99);
}
errors++;
}
if(typeof data43 === "string"){
if(!pattern0.test(data43)){
const err100 = {instancePath:instancePath+"/checks/" + i0+"/possible/" + i4+"/location",schemaPath:"#/properties/checks/items/properties/possible/items/properties/location/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.possible.items.properties.location,data:data43};
if(vErrors === null){
vErrors = [err100];
}
else {
vErrors.push(err100);
}
errors++;
}
}
if(Array.isArray(data43)){
if(data43.length < 1){
const err101 = {instancePath:instancePath+"/checks/" + i0+"/possible/" + i4+"/location",schemaPath:"#/properties/checks/items/properties/possible/items/properties/location/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.possible.items.properties.location,data:data43};
if(vErrors === null){
vErrors = [err101];
}
else {
vErrors.push(err101);
}
errors++;
}
const len5 = data43.length;
for(let i5=0; i5<len5; i5++){
let data44 = data43[i5];
if(((typeof data44 !== "string") && (!((typeof data44 == "number") && (isFinite(data44))))) && (typeof data44 !== "boolean")){
const err102 = {instancePath:instancePath+"/checks/" + i0+"/possible/" + i4+"/location/" + i5,schemaPath:"#/properties/checks/items/properties/possible/items/properties/location/items/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.possible.items.properties.location.items.type},schema:schema12.properties.checks.items.properties.possible.items.properties.location.items.type,parentSchema:schema12.properties.checks.items.properties.possible.items.properties.location.items,data:data44};
if(vErrors === null){
vErrors = [err102];
}
else {
vErrors.push(err102);
}
errors++;
}
if(typeof data44 === "string"){
if(!pattern0.test(data44)){
const err103 = {instancePath:instancePath+"/checks/" + i0+"/possible/" + i4+"/location/" + i5,schemaPath:"#/properties/checks/items/properties/possible/items/properties/location/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.possible.items.properties.location.items,data:data44};
if(vErrors === null){
vErrors = [err103];
}
else {
vErrors.push(err103);
}
errors++;
}
}
}
}
}
if(data42.where !== undefined){
let data45 = data42.where;
if(((typeof data45 !== "string") && (!((typeof data45 == "number") && (isFinite(data45))))) && (typeof data45 !== "boolean")){
const err104 = {instancePath:instancePath+"/checks/" + i0+"/possible/" + i4+"/where",schemaPath:"#/properties/checks/items/properties/possible/items/properties/where/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.possible.items.properties.where.type},schema:schema12.properties.checks.items.properties.possible.items.properties.where.type,parentSchema:schema12.properties.checks.items.properties.possible.items.properties.where,data:data45};
if(vErrors === null){
vErrors = [err104];
}
else {
vErrors.push(err104);
}
errors++;
}
if(typeof data45 === "string"){
if(!pattern0.test(data45)){
const err105 = {instancePath:instancePath+"/checks/" + i0+"/possible/" + i4+"/where",schemaPath:"#/properties/checks/items/properties/possible/items/properties/where/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.possible.items.properties.where,data:data45};
if(vErrors === null){
vErrors = [err105];
}
else {
vErrors.push(err105);
}
errors++;
}
}
}
}
}
}
if(data41 && typeof data41 == "object" && !Array.isArray(data41)){
if(Object.keys(data41).length < 1){
const err106 = {instancePath:instancePath+"/checks/" + i0+"/possible",schemaPath:"#/properties/checks/items/properties/possible/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.possible,data:data41};
if(vErrors === null){
vErrors = [err106];
}
else {
vErrors.push(err106);
}
errors++;
}
for(const key11 in data41){
if(!((key11 === "location") || (key11 === "where"))){
const err107 = {instancePath:instancePath+"/checks/" + i0+"/possible",schemaPath:"#/properties/checks/items/properties/possible/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key11},schema:false,parentSchema:schema12.properties.checks.items.properties.possible,data:data41};
if(vErrors === null){
vErrors = [err107];
}
else {
vErrors.push(err107);
}
errors++;
}
}
if(data41.location !== undefined){
let data46 = data41.location;
if((((typeof data46 !== "string") && (!((typeof data46 == "number") && (isFinite(data46))))) && (typeof data46 !== "boolean")) && (!(Array.isArray(data46)))){
const err108 = {instancePath:instancePath+"/checks/" + i0+"/possible/location",schemaPath:"#/properties/checks/items/properties/possible/properties/location/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.possible.properties.location.type},schema:schema12.properties.checks.items.properties.possible.properties.location.type,parentSchema:schema12.properties.checks.items.properties.possible.properties.location,data:data46};
if(vErrors === null){
vErrors = [err108];
}
else {
vErrors.push(err108);
}
errors++;
}
if(typeof data46 === "string"){
if(!pattern0.test(data46)){
const err109 = {instancePath:instancePath+"/checks/" + i0+"/possible/location",schemaPath:"#/properties/checks/items/properties/possible/properties/location/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.possible.properties.location,data:data46};
if(vErrors === null){
vErrors = [err109];
}
else {
vErrors.push(err109);
}
errors++;
}
}
if(Array.isArray(data46)){
if(data46.length < 1){
const err110 = {instancePath:instancePath+"/checks/" + i0+"/possible/location",schemaPath:"#/properties/checks/items/properties/possible/properties/location/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.possible.properties.location,data:data46};
if(vErrors === null){
vErrors = [err110];
}
else {
vErrors.push(err110);
}
errors++;
}
const len6 = data46.length;
for(let i6=0; i6<len6; i6++){
let data47 = data46[i6];
if(((typeof data47 !== "string") && (!((typeof data47 == "number") && (isFinite(data47))))) && (typeof data47 !== "boolean")){
const err111 = {instancePath:instancePath+"/checks/" + i0+"/possible/location/" + i6,schemaPath:"#/properties/checks/items/properties/possible/properties/location/items/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.possible.properties.location.items.type},schema:schema12.properties.checks.items.properties.possible.properties.location.items.type,parentSchema:schema12.properties.checks.items.properties.possible.properties.location.items,data:data47};
if(vErrors === null){
vErrors = [err111];
}
else {
vErrors.push(err111);
}
errors++;
}
if(typeof data47 === "string"){
if(!pattern0.test(data47)){
const err112 = {instancePath:instancePath+"/checks/" + i0+"/possible/location/" + i6,schemaPath:"#/properties/checks/items/properties/possible/properties/location/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.possible.properties.location.items,data:data47};
if(vErrors === null){
vErrors = [err112];
}
else {
vErrors.push(err112);
}
errors++;
}
}
}
}
}
if(data41.where !== undefined){
let data48 = data41.where;
if(((typeof data48 !== "string") && (!((typeof data48 == "number") && (isFinite(data48))))) && (typeof data48 !== "boolean")){
const err113 = {instancePath:instancePath+"/checks/" + i0+"/possible/where",schemaPath:"#/properties/checks/items/properties/possible/properties/where/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.possible.properties.where.type},schema:schema12.properties.checks.items.properties.possible.properties.where.type,parentSchema:schema12.properties.checks.items.properties.possible.properties.where,data:data48};
if(vErrors === null){
vErrors = [err113];
}
else {
vErrors.push(err113);
}
errors++;
}
if(typeof data48 === "string"){
if(!pattern0.test(data48)){
const err114 = {instancePath:instancePath+"/checks/" + i0+"/possible/where",schemaPath:"#/properties/checks/items/properties/possible/properties/where/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.possible.properties.where,data:data48};
if(vErrors === null){
vErrors = [err114];
}
else {
vErrors.push(err114);
}
errors++;
}
}
}
}
}
if(data6.query !== undefined){
let data49 = data6.query;
if(((typeof data49 !== "string") && (!((typeof data49 == "number") && (isFinite(data49))))) && (typeof data49 !== "boolean")){
const err115 = {instancePath:instancePath+"/checks/" + i0+"/query",schemaPath:"#/properties/checks/items/properties/query/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.query.type},schema:schema12.properties.checks.items.properties.query.type,parentSchema:schema12.properties.checks.items.properties.query,data:data49};
if(vErrors === null){
vErrors = [err115];
}
else {
vErrors.push(err115);
}
errors++;
}
if(typeof data49 === "string"){
if(!pattern0.test(data49)){
const err116 = {instancePath:instancePath+"/checks/" + i0+"/query",schemaPath:"#/properties/checks/items/properties/query/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.query,data:data49};
if(vErrors === null){
vErrors = [err116];
}
else {
vErrors.push(err116);
}
errors++;
}
}
}
if(data6.expect !== undefined){
let data50 = data6.expect;
if((typeof data50 !== "boolean") && (typeof data50 !== "string")){
const err117 = {instancePath:instancePath+"/checks/" + i0+"/expect",schemaPath:"#/properties/checks/items/properties/expect/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.expect.type},schema:schema12.properties.checks.items.properties.expect.type,parentSchema:schema12.properties.checks.items.properties.expect,data:data50};
if(vErrors === null){
vErrors = [err117];
}
else {
vErrors.push(err117);
}
errors++;
}
if(typeof data50 === "string"){
if(!pattern13.test(data50)){
const err118 = {instancePath:instancePath+"/checks/" + i0+"/expect",schemaPath:"#/properties/checks/items/properties/expect/pattern",keyword:"pattern",params:{pattern: "^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$"},schema:"^([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo])$",parentSchema:schema12.properties.checks.items.properties.expect,data:data50};
if(vErrors === null){
vErrors = [err118];
}
else {
vErrors.push(err118);
}
errors++;
}
}
}
if(data6.from !== undefined){
let data51 = data6.from;
if((((!data51 || typeof data51 != "object") && (typeof data51 !== "string")) && (!((typeof data51 == "number") && (isFinite(data51))))) && (typeof data51 !== "boolean")){
const err119 = {instancePath:instancePath+"/checks/" + i0+"/from",schemaPath:"#/properties/checks/items/properties/from/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.from.type},schema:schema12.properties.checks.items.properties.from.type,parentSchema:schema12.properties.checks.items.properties.from,data:data51};
if(vErrors === null){
vErrors = [err119];
}
else {
vErrors.push(err119);
}
errors++;
}
if(typeof data51 === "string"){
if(!pattern0.test(data51)){
const err120 = {instancePath:instancePath+"/checks/" + i0+"/from",schemaPath:"#/properties/checks/items/properties/from/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.from,data:data51};
if(vErrors === null){
vErrors = [err120];
}
else {
vErrors.push(err120);
}
errors++;
}
}
if(Array.isArray(data51)){
if(data51.length < 1){
const err121 = {instancePath:instancePath+"/checks/" + i0+"/from",schemaPath:"#/properties/checks/items/properties/from/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.from,data:data51};
if(vErrors === null){
vErrors = [err121];
}
else {
vErrors.push(err121);
}
errors++;
}
const len7 = data51.length;
for(let i7=0; i7<len7; i7++){
let data52 = data51[i7];
if((((typeof data52 !== "string") && (!((typeof data52 == "number") && (isFinite(data52))))) && (typeof data52 !== "boolean")) && (!(data52 && typeof data52 == "object" && !Array.isArray(data52)))){
const err122 = {instancePath:instancePath+"/checks/" + i0+"/from/" + i7,schemaPath:"#/properties/checks/items/properties/from/items/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.from.items.type},schema:schema12.properties.checks.items.properties.from.items.type,parentSchema:schema12.properties.checks.items.properties.from.items,data:data52};
if(vErrors === null){
vErrors = [err122];
}
else {
vErrors.push(err122);
}
errors++;
}
if(typeof data52 === "string"){
if(!pattern0.test(data52)){
const err123 = {instancePath:instancePath+"/checks/" + i0+"/from/" + i7,schemaPath:"#/properties/checks/items/properties/from/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.from.items,data:data52};
if(vErrors === null){
vErrors = [err123];
}
else {
vErrors.push(err123);
}
errors++;
}
}
if(data52 && typeof data52 == "object" && !Array.isArray(data52)){
if(Object.keys(data52).length < 1){
const err124 = {instancePath:instancePath+"/checks/" + i0+"/from/" + i7,schemaPath:"#/properties/checks/items/properties/from/items/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.from.items,data:data52};
if(vErrors === null){
vErrors = [err124];
}
else {
vErrors.push(err124);
}
errors++;
}
for(const key12 in data52){
if(!((key12 === "location") || (key12 === "where"))){
const err125 = {instancePath:instancePath+"/checks/" + i0+"/from/" + i7,schemaPath:"#/properties/checks/items/properties/from/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key12},schema:false,parentSchema:schema12.properties.checks.items.properties.from.items,data:data52};
if(vErrors === null){
vErrors = [err125];
}
else {
vErrors.push(err125);
}
errors++;
}
}
if(data52.location !== undefined){
let data53 = data52.location;
if((((typeof data53 !== "string") && (!((typeof data53 == "number") && (isFinite(data53))))) && (typeof data53 !== "boolean")) && (!(Array.isArray(data53)))){
const err126 = {instancePath:instancePath+"/checks/" + i0+"/from/" + i7+"/location",schemaPath:"#/properties/checks/items/properties/from/items/properties/location/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.from.items.properties.location.type},schema:schema12.properties.checks.items.properties.from.items.properties.location.type,parentSchema:schema12.properties.checks.items.properties.from.items.properties.location,data:data53};
if(vErrors === null){
vErrors = [err126];
}
else {
vErrors.push(err126);
}
errors++;
}
if(typeof data53 === "string"){
if(!pattern0.test(data53)){
const err127 = {instancePath:instancePath+"/checks/" + i0+"/from/" + i7+"/location",schemaPath:"#/properties/checks/items/properties/from/items/properties/location/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.from.items.properties.location,data:data53};
if(vErrors === null){
vErrors = [err127];
}
else {
vErrors.push(err127);
}
errors++;
}
}
if(Array.isArray(data53)){
if(data53.length < 1){
const err128 = {instancePath:instancePath+"/checks/" + i0+"/from/" + i7+"/location",schemaPath:"#/properties/checks/items/properties/from/items/properties/location/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.from.items.properties.location,data:data53};
if(vErrors === null){
vErrors = [err128];
}
else {
vErrors.push(err128);
}
errors++;
}
const len8 = data53.length;
for(let i8=0; i8<len8; i8++){
let data54 = data53[i8];
if(((typeof data54 !== "string") && (!((typeof data54 == "number") && (isFinite(data54))))) && (typeof data54 !== "boolean")){
const err129 = {instancePath:instancePath+"/checks/" + i0+"/from/" + i7+"/location/" + i8,schemaPath:"#/properties/checks/items/properties/from/items/properties/location/items/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.from.items.properties.location.items.type},schema:schema12.properties.checks.items.properties.from.items.properties.location.items.type,parentSchema:schema12.properties.checks.items.properties.from.items.properties.location.items,data:data54};
if(vErrors === null){
vErrors = [err129];
}
else {
vErrors.push(err129);
}
errors++;
}
if(typeof data54 === "string"){
if(!pattern0.test(data54)){
const err130 = {instancePath:instancePath+"/checks/" + i0+"/from/" + i7+"/location/" + i8,schemaPath:"#/properties/checks/items/properties/from/items/properties/location/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.from.items.properties.location.items,data:data54};
if(vErrors === null){
vErrors = [err130];
}
else {
vErrors.push(err130);
}
errors++;
}
}
}
}
}
if(data52.where !== undefined){
let data55 = data52.where;
if(((typeof data55 !== "string") && (!((typeof data55 == "number") && (isFinite(data55))))) && (typeof data55 !== "boolean")){
const err131 = {instancePath:instancePath+"/checks/" + i0+"/from/" + i7+"/where",schemaPath:"#/properties/checks/items/properties/from/items/properties/where/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.from.items.properties.where.type},schema:schema12.properties.checks.items.properties.from.items.properties.where.type,parentSchema:schema12.properties.checks.items.properties.from.items.properties.where,data:data55};
if(vErrors === null){
vErrors = [err131];
}
else {
vErrors.push(err131);
}
errors++;
}
if(typeof data55 === "string"){
if(!pattern0.test(data55)){
const err132 = {instancePath:instancePath+"/checks/" + i0+"/from/" + i7+"/where",schemaPath:"#/properties/checks/items/properties/from/items/properties/where/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.from.items.properties.where,data:data55};
if(vErrors === null){
vErrors = [err132];
}
else {
vErrors.push(err132);
}
errors++;
}
}
}
}
}
}
if(data51 && typeof data51 == "object" && !Array.isArray(data51)){
if(Object.keys(data51).length < 1){
const err133 = {instancePath:instancePath+"/checks/" + i0+"/from",schemaPath:"#/properties/checks/items/properties/from/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.from,data:data51};
if(vErrors === null){
vErrors = [err133];
}
else {
vErrors.push(err133);
}
errors++;
}
for(const key13 in data51){
if(!((key13 === "location") || (key13 === "where"))){
const err134 = {instancePath:instancePath+"/checks/" + i0+"/from",schemaPath:"#/properties/checks/items/properties/from/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key13},schema:false,parentSchema:schema12.properties.checks.items.properties.from,data:data51};
if(vErrors === null){
vErrors = [err134];
}
else {
vErrors.push(err134);
}
errors++;
}
}
if(data51.location !== undefined){
let data56 = data51.location;
if((((typeof data56 !== "string") && (!((typeof data56 == "number") && (isFinite(data56))))) && (typeof data56 !== "boolean")) && (!(Array.isArray(data56)))){
const err135 = {instancePath:instancePath+"/checks/" + i0+"/from/location",schemaPath:"#/properties/checks/items/properties/from/properties/location/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.from.properties.location.type},schema:schema12.properties.checks.items.properties.from.properties.location.type,parentSchema:schema12.properties.checks.items.properties.from.properties.location,data:data56};
if(vErrors === null){
vErrors = [err135];
}
else {
vErrors.push(err135);
}
errors++;
}
if(typeof data56 === "string"){
if(!pattern0.test(data56)){
const err136 = {instancePath:instancePath+"/checks/" + i0+"/from/location",schemaPath:"#/properties/checks/items/properties/from/properties/location/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.from.properties.location,data:data56};
if(vErrors === null){
vErrors = [err136];
}
else {
vErrors.push(err136);
}
errors++;
}
}
if(Array.isArray(data56)){
if(data56.length < 1){
const err137 = {instancePath:instancePath+"/checks/" + i0+"/from/location",schemaPath:"#/properties/checks/items/properties/from/properties/location/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.from.properties.location,data:data56};
if(vErrors === null){
vErrors = [err137];
}
else {
vErrors.push(err137);
}
errors++;
}
const len9 = data56.length;
for(let i9=0; i9<len9; i9++){
let data57 = data56[i9];
if(((typeof data57 !== "string") && (!((typeof data57 == "number") && (isFinite(data57))))) && (typeof data57 !== "boolean")){
const err138 = {instancePath:instancePath+"/checks/" + i0+"/from/location/" + i9,schemaPath:"#/properties/checks/items/properties/from/properties/location/items/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.from.properties.location.items.type},schema:schema12.properties.checks.items.properties.from.properties.location.items.type,parentSchema:schema12.properties.checks.items.properties.from.properties.location.items,data:data57};
if(vErrors === null){
vErrors = [err138];
}
else {
vErrors.push(err138);
}
errors++;
}
if(typeof data57 === "string"){
if(!pattern0.test(data57)){
const err139 = {instancePath:instancePath+"/checks/" + i0+"/from/location/" + i9,schemaPath:"#/properties/checks/items/properties/from/properties/location/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.from.properties.location.items,data:data57};
if(vErrors === null){
vErrors = [err139];
}
else {
vErrors.push(err139);
}
errors++;
}
}
}
}
}
if(data51.where !== undefined){
let data58 = data51.where;
if(((typeof data58 !== "string") && (!((typeof data58 == "number") && (isFinite(data58))))) && (typeof data58 !== "boolean")){
const err140 = {instancePath:instancePath+"/checks/" + i0+"/from/where",schemaPath:"#/properties/checks/items/properties/from/properties/where/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.from.properties.where.type},schema:schema12.properties.checks.items.properties.from.properties.where.type,parentSchema:schema12.properties.checks.items.properties.from.properties.where,data:data58};
if(vErrors === null){
vErrors = [err140];
}
else {
vErrors.push(err140);
}
errors++;
}
if(typeof data58 === "string"){
if(!pattern0.test(data58)){
const err141 = {instancePath:instancePath+"/checks/" + i0+"/from/where",schemaPath:"#/properties/checks/items/properties/from/properties/where/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.from.properties.where,data:data58};
if(vErrors === null){
vErrors = [err141];
}
else {
vErrors.push(err141);
}
errors++;
}
}
}
}
}
if(data6.to !== undefined){
let data59 = data6.to;
if((((!data59 || typeof data59 != "object") && (typeof data59 !== "string")) && (!((typeof data59 == "number") && (isFinite(data59))))) && (typeof data59 !== "boolean")){
const err142 = {instancePath:instancePath+"/checks/" + i0+"/to",schemaPath:"#/properties/checks/items/properties/to/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.to.type},schema:schema12.properties.checks.items.properties.to.type,parentSchema:schema12.properties.checks.items.properties.to,data:data59};
if(vErrors === null){
vErrors = [err142];
}
else {
vErrors.push(err142);
}
errors++;
}
if(typeof data59 === "string"){
if(!pattern0.test(data59)){
const err143 = {instancePath:instancePath+"/checks/" + i0+"/to",schemaPath:"#/properties/checks/items/properties/to/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.to,data:data59};
if(vErrors === null){
vErrors = [err143];
}
else {
vErrors.push(err143);
}
errors++;
}
}
if(Array.isArray(data59)){
if(data59.length < 1){
const err144 = {instancePath:instancePath+"/checks/" + i0+"/to",schemaPath:"#/properties/checks/items/properties/to/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.to,data:data59};
if(vErrors === null){
vErrors = [err144];
}
else {
vErrors.push(err144);
}
errors++;
}
const len10 = data59.length;
for(let i10=0; i10<len10; i10++){
let data60 = data59[i10];
if((((typeof data60 !== "string") && (!((typeof data60 == "number") && (isFinite(data60))))) && (typeof data60 !== "boolean")) && (!(data60 && typeof data60 == "object" && !Array.isArray(data60)))){
const err145 = {instancePath:instancePath+"/checks/" + i0+"/to/" + i10,schemaPath:"#/properties/checks/items/properties/to/items/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.to.items.type},schema:schema12.properties.checks.items.properties.to.items.type,parentSchema:schema12.properties.checks.items.properties.to.items,data:data60};
if(vErrors === null){
vErrors = [err145];
}
else {
vErrors.push(err145);
}
errors++;
}
if(typeof data60 === "string"){
if(!pattern0.test(data60)){
const err146 = {instancePath:instancePath+"/checks/" + i0+"/to/" + i10,schemaPath:"#/properties/checks/items/properties/to/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.to.items,data:data60};
if(vErrors === null){
vErrors = [err146];
}
else {
vErrors.push(err146);
}
errors++;
}
}
if(data60 && typeof data60 == "object" && !Array.isArray(data60)){
if(Object.keys(data60).length < 1){
const err147 = {instancePath:instancePath+"/checks/" + i0+"/to/" + i10,schemaPath:"#/properties/checks/items/properties/to/items/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.to.items,data:data60};
if(vErrors === null){
vErrors = [err147];
}
else {
vErrors.push(err147);
}
errors++;
}
for(const key14 in data60){
if(!((key14 === "location") || (key14 === "where"))){
const err148 = {instancePath:instancePath+"/checks/" + i0+"/to/" + i10,schemaPath:"#/properties/checks/items/properties/to/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key14},schema:false,parentSchema:schema12.properties.checks.items.properties.to.items,data:data60};
if(vErrors === null){
vErrors = [err148];
}
else {
vErrors.push(err148);
}
errors++;
}
}
if(data60.location !== undefined){
let data61 = data60.location;
if((((typeof data61 !== "string") && (!((typeof data61 == "number") && (isFinite(data61))))) && (typeof data61 !== "boolean")) && (!(Array.isArray(data61)))){
const err149 = {instancePath:instancePath+"/checks/" + i0+"/to/" + i10+"/location",schemaPath:"#/properties/checks/items/properties/to/items/properties/location/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.to.items.properties.location.type},schema:schema12.properties.checks.items.properties.to.items.properties.location.type,parentSchema:schema12.properties.checks.items.properties.to.items.properties.location,data:data61};
if(vErrors === null){
vErrors = [err149];
}
else {
vErrors.push(err149);
}
errors++;
}
if(typeof data61 === "string"){
if(!pattern0.test(data61)){
const err150 = {instancePath:instancePath+"/checks/" + i0+"/to/" + i10+"/location",schemaPath:"#/properties/checks/items/properties/to/items/properties/location/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.to.items.properties.location,data:data61};
if(vErrors === null){
vErrors = [err150];
}
else {
vErrors.push(err150);
}
errors++;
}
}
if(Array.isArray(data61)){
if(data61.length < 1){
const err151 = {instancePath:instancePath+"/checks/" + i0+"/to/" + i10+"/location",schemaPath:"#/properties/checks/items/properties/to/items/properties/location/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.to.items.properties.location,data:data61};
if(vErrors === null){
vErrors = [err151];
}
else {
vErrors.push(err151);
}
errors++;
}
const len11 = data61.length;
for(let i11=0; i11<len11; i11++){
let data62 = data61[i11];
if(((typeof data62 !== "string") && (!((typeof data62 == "number") && (isFinite(data62))))) && (typeof data62 !== "boolean")){
const err152 = {instancePath:instancePath+"/checks/" + i0+"/to/" + i10+"/location/" + i11,schemaPath:"#/properties/checks/items/properties/to/items/properties/location/items/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.to.items.properties.location.items.type},schema:schema12.properties.checks.items.properties.to.items.properties.location.items.type,parentSchema:schema12.properties.checks.items.properties.to.items.properties.location.items,data:data62};
if(vErrors === null){
vErrors = [err152];
}
else {
vErrors.push(err152);
}
errors++;
}
if(typeof data62 === "string"){
if(!pattern0.test(data62)){
const err153 = {instancePath:instancePath+"/checks/" + i0+"/to/" + i10+"/location/" + i11,schemaPath:"#/properties/checks/items/properties/to/items/properties/location/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.to.items.properties.location.items,data:data62};
if(vErrors === null){
vErrors = [err153];
}
else {
vErrors.push(err153);
}
errors++;
}
}
}
}
}
if(data60.where !== undefined){
let data63 = data60.where;
if(((typeof data63 !== "string") && (!((typeof data63 == "number") && (isFinite(data63))))) && (typeof data63 !== "boolean")){
const err154 = {instancePath:instancePath+"/checks/" + i0+"/to/" + i10+"/where",schemaPath:"#/properties/checks/items/properties/to/items/properties/where/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.to.items.properties.where.type},schema:schema12.properties.checks.items.properties.to.items.properties.where.type,parentSchema:schema12.properties.checks.items.properties.to.items.properties.where,data:data63};
if(vErrors === null){
vErrors = [err154];
}
else {
vErrors.push(err154);
}
errors++;
}
if(typeof data63 === "string"){
if(!pattern0.test(data63)){
const err155 = {instancePath:instancePath+"/checks/" + i0+"/to/" + i10+"/where",schemaPath:"#/properties/checks/items/properties/to/items/properties/where/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.to.items.properties.where,data:data63};
if(vErrors === null){
vErrors = [err155];
}
else {
vErrors.push(err155);
}
errors++;
}
}
}
}
}
}
if(data59 && typeof data59 == "object" && !Array.isArray(data59)){
if(Object.keys(data59).length < 1){
const err156 = {instancePath:instancePath+"/checks/" + i0+"/to",schemaPath:"#/properties/checks/items/properties/to/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.to,data:data59};
if(vErrors === null){
vErrors = [err156];
}
else {
vErrors.push(err156);
}
errors++;
}
for(const key15 in data59){
if(!((key15 === "location") || (key15 === "where"))){
const err157 = {instancePath:instancePath+"/checks/" + i0+"/to",schemaPath:"#/properties/checks/items/properties/to/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key15},schema:false,parentSchema:schema12.properties.checks.items.properties.to,data:data59};
if(vErrors === null){
vErrors = [err157];
}
else {
vErrors.push(err157);
}
errors++;
}
}
if(data59.location !== undefined){
let data64 = data59.location;
if((((typeof data64 !== "string") && (!((typeof data64 == "number") && (isFinite(data64))))) && (typeof data64 !== "boolean")) && (!(Array.isArray(data64)))){
const err158 = {instancePath:instancePath+"/checks/" + i0+"/to/location",schemaPath:"#/properties/checks/items/properties/to/properties/location/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.to.properties.location.type},schema:schema12.properties.checks.items.properties.to.properties.location.type,parentSchema:schema12.properties.checks.items.properties.to.properties.location,data:data64};
if(vErrors === null){
vErrors = [err158];
}
else {
vErrors.push(err158);
}
errors++;
}
if(typeof data64 === "string"){
if(!pattern0.test(data64)){
const err159 = {instancePath:instancePath+"/checks/" + i0+"/to/location",schemaPath:"#/properties/checks/items/properties/to/properties/location/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.to.properties.location,data:data64};
if(vErrors === null){
vErrors = [err159];
}
else {
vErrors.push(err159);
}
errors++;
}
}
if(Array.isArray(data64)){
if(data64.length < 1){
const err160 = {instancePath:instancePath+"/checks/" + i0+"/to/location",schemaPath:"#/properties/checks/items/properties/to/properties/location/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.to.properties.location,data:data64};
if(vErrors === null){
vErrors = [err160];
}
else {
vErrors.push(err160);
}
errors++;
}
const len12 = data64.length;
for(let i12=0; i12<len12; i12++){
let data65 = data64[i12];
if(((typeof data65 !== "string") && (!((typeof data65 == "number") && (isFinite(data65))))) && (typeof data65 !== "boolean")){
const err161 = {instancePath:instancePath+"/checks/" + i0+"/to/location/" + i12,schemaPath:"#/properties/checks/items/properties/to/properties/location/items/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.to.properties.location.items.type},schema:schema12.properties.checks.items.properties.to.properties.location.items.type,parentSchema:schema12.properties.checks.items.properties.to.properties.location.items,data:data65};
if(vErrors === null){
vErrors = [err161];
}
else {
vErrors.push(err161);
}
errors++;
}
if(typeof data65 === "string"){
if(!pattern0.test(data65)){
const err162 = {instancePath:instancePath+"/checks/" + i0+"/to/location/" + i12,schemaPath:"#/properties/checks/items/properties/to/properties/location/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.to.properties.location.items,data:data65};
if(vErrors === null){
vErrors = [err162];
}
else {
vErrors.push(err162);
}
errors++;
}
}
}
}
}
if(data59.where !== undefined){
let data66 = data59.where;
if(((typeof data66 !== "string") && (!((typeof data66 == "number") && (isFinite(data66))))) && (typeof data66 !== "boolean")){
const err163 = {instancePath:instancePath+"/checks/" + i0+"/to/where",schemaPath:"#/properties/checks/items/properties/to/properties/where/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.to.properties.where.type},schema:schema12.properties.checks.items.properties.to.properties.where.type,parentSchema:schema12.properties.checks.items.properties.to.properties.where,data:data66};
if(vErrors === null){
vErrors = [err163];
}
else {
vErrors.push(err163);
}
errors++;
}
if(typeof data66 === "string"){
if(!pattern0.test(data66)){
const err164 = {instancePath:instancePath+"/checks/" + i0+"/to/where",schemaPath:"#/properties/checks/items/properties/to/properties/where/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.to.properties.where,data:data66};
if(vErrors === null){
vErrors = [err164];
}
else {
vErrors.push(err164);
}
errors++;
}
}
}
}
}
if(data6.avoid !== undefined){
let data67 = data6.avoid;
if((((!data67 || typeof data67 != "object") && (typeof data67 !== "string")) && (!((typeof data67 == "number") && (isFinite(data67))))) && (typeof data67 !== "boolean")){
const err165 = {instancePath:instancePath+"/checks/" + i0+"/avoid",schemaPath:"#/properties/checks/items/properties/avoid/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.avoid.type},schema:schema12.properties.checks.items.properties.avoid.type,parentSchema:schema12.properties.checks.items.properties.avoid,data:data67};
if(vErrors === null){
vErrors = [err165];
}
else {
vErrors.push(err165);
}
errors++;
}
if(typeof data67 === "string"){
if(!pattern0.test(data67)){
const err166 = {instancePath:instancePath+"/checks/" + i0+"/avoid",schemaPath:"#/properties/checks/items/properties/avoid/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.avoid,data:data67};
if(vErrors === null){
vErrors = [err166];
}
else {
vErrors.push(err166);
}
errors++;
}
}
if(Array.isArray(data67)){
if(data67.length < 1){
const err167 = {instancePath:instancePath+"/checks/" + i0+"/avoid",schemaPath:"#/properties/checks/items/properties/avoid/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.avoid,data:data67};
if(vErrors === null){
vErrors = [err167];
}
else {
vErrors.push(err167);
}
errors++;
}
const len13 = data67.length;
for(let i13=0; i13<len13; i13++){
let data68 = data67[i13];
if((((typeof data68 !== "string") && (!((typeof data68 == "number") && (isFinite(data68))))) && (typeof data68 !== "boolean")) && (!(data68 && typeof data68 == "object" && !Array.isArray(data68)))){
const err168 = {instancePath:instancePath+"/checks/" + i0+"/avoid/" + i13,schemaPath:"#/properties/checks/items/properties/avoid/items/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.avoid.items.type},schema:schema12.properties.checks.items.properties.avoid.items.type,parentSchema:schema12.properties.checks.items.properties.avoid.items,data:data68};
if(vErrors === null){
vErrors = [err168];
}
else {
vErrors.push(err168);
}
errors++;
}
if(typeof data68 === "string"){
if(!pattern0.test(data68)){
const err169 = {instancePath:instancePath+"/checks/" + i0+"/avoid/" + i13,schemaPath:"#/properties/checks/items/properties/avoid/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.avoid.items,data:data68};
if(vErrors === null){
vErrors = [err169];
}
else {
vErrors.push(err169);
}
errors++;
}
}
if(data68 && typeof data68 == "object" && !Array.isArray(data68)){
if(Object.keys(data68).length < 1){
const err170 = {instancePath:instancePath+"/checks/" + i0+"/avoid/" + i13,schemaPath:"#/properties/checks/items/properties/avoid/items/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.avoid.items,data:data68};
if(vErrors === null){
vErrors = [err170];
}
else {
vErrors.push(err170);
}
errors++;
}
for(const key16 in data68){
if(!((key16 === "location") || (key16 === "where"))){
const err171 = {instancePath:instancePath+"/checks/" + i0+"/avoid/" + i13,schemaPath:"#/properties/checks/items/properties/avoid/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key16},schema:false,parentSchema:schema12.properties.checks.items.properties.avoid.items,data:data68};
if(vErrors === null){
vErrors = [err171];
}
else {
vErrors.push(err171);
}
errors++;
}
}
if(data68.location !== undefined){
let data69 = data68.location;
if((((typeof data69 !== "string") && (!((typeof data69 == "number") && (isFinite(data69))))) && (typeof data69 !== "boolean")) && (!(Array.isArray(data69)))){
const err172 = {instancePath:instancePath+"/checks/" + i0+"/avoid/" + i13+"/location",schemaPath:"#/properties/checks/items/properties/avoid/items/properties/location/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.avoid.items.properties.location.type},schema:schema12.properties.checks.items.properties.avoid.items.properties.location.type,parentSchema:schema12.properties.checks.items.properties.avoid.items.properties.location,data:data69};
if(vErrors === null){
vErrors = [err172];
}
else {
vErrors.push(err172);
}
errors++;
}
if(typeof data69 === "string"){
if(!pattern0.test(data69)){
const err173 = {instancePath:instancePath+"/checks/" + i0+"/avoid/" + i13+"/location",schemaPath:"#/properties/checks/items/properties/avoid/items/properties/location/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.avoid.items.properties.location,data:data69};
if(vErrors === null){
vErrors = [err173];
}
else {
vErrors.push(err173);
}
errors++;
}
}
if(Array.isArray(data69)){
if(data69.length < 1){
const err174 = {instancePath:instancePath+"/checks/" + i0+"/avoid/" + i13+"/location",schemaPath:"#/properties/checks/items/properties/avoid/items/properties/location/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.avoid.items.properties.location,data:data69};
if(vErrors === null){
vErrors = [err174];
}
else {
vErrors.push(err174);
}
errors++;
}
const len14 = data69.length;
for(let i14=0; i14<len14; i14++){
let data70 = data69[i14];
if(((typeof data70 !== "string") && (!((typeof data70 == "number") && (isFinite(data70))))) && (typeof data70 !== "boolean")){
const err175 = {instancePath:instancePath+"/checks/" + i0+"/avoid/" + i13+"/location/" + i14,schemaPath:"#/properties/checks/items/properties/avoid/items/properties/location/items/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.avoid.items.properties.location.items.type},schema:schema12.properties.checks.items.properties.avoid.items.properties.location.items.type,parentSchema:schema12.properties.checks.items.properties.avoid.items.properties.location.items,data:data70};
if(vErrors === null){
vErrors = [err175];
}
else {
vErrors.push(err175);
}
errors++;
}
if(typeof data70 === "string"){
if(!pattern0.test(data70)){
const err176 = {instancePath:instancePath+"/checks/" + i0+"/avoid/" + i13+"/location/" + i14,schemaPath:"#/properties/checks/items/properties/avoid/items/properties/location/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.avoid.items.properties.location.items,data:data70};
if(vErrors === null){
vErrors = [err176];
}
else {
vErrors.push(err176);
}
errors++;
}
}
}
}
}
if(data68.where !== undefined){
let data71 = data68.where;
if(((typeof data71 !== "string") && (!((typeof data71 == "number") && (isFinite(data71))))) && (typeof data71 !== "boolean")){
const err177 = {instancePath:instancePath+"/checks/" + i0+"/avoid/" + i13+"/where",schemaPath:"#/properties/checks/items/properties/avoid/items/properties/where/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.avoid.items.properties.where.type},schema:schema12.properties.checks.items.properties.avoid.items.properties.where.type,parentSchema:schema12.properties.checks.items.properties.avoid.items.properties.where,data:data71};
if(vErrors === null){
vErrors = [err177];
}
else {
vErrors.push(err177);
}
errors++;
}
if(typeof data71 === "string"){
if(!pattern0.test(data71)){
const err178 = {instancePath:instancePath+"/checks/" + i0+"/avoid/" + i13+"/where",schemaPath:"#/properties/checks/items/properties/avoid/items/properties/where/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.avoid.items.properties.where,data:data71};
if(vErrors === null){
vErrors = [err178];
}
else {
vErrors.push(err178);
}
errors++;
}
}
}
}
}
}
if(data67 && typeof data67 == "object" && !Array.isArray(data67)){
if(Object.keys(data67).length < 1){
const err179 = {instancePath:instancePath+"/checks/" + i0+"/avoid",schemaPath:"#/properties/checks/items/properties/avoid/minProperties",keyword:"minProperties",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.avoid,data:data67};
if(vErrors === null){
vErrors = [err179];
}
else {
vErrors.push(err179);
}
errors++;
}
for(const key17 in data67){
if(!((key17 === "location") || (key17 === "where"))){
const err180 = {instancePath:instancePath+"/checks/" + i0+"/avoid",schemaPath:"#/properties/checks/items/properties/avoid/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key17},schema:false,parentSchema:schema12.properties.checks.items.properties.avoid,data:data67};
if(vErrors === null){
vErrors = [err180];
}
else {
vErrors.push(err180);
}
errors++;
}
}
if(data67.location !== undefined){
let data72 = data67.location;
if((((typeof data72 !== "string") && (!((typeof data72 == "number") && (isFinite(data72))))) && (typeof data72 !== "boolean")) && (!(Array.isArray(data72)))){
const err181 = {instancePath:instancePath+"/checks/" + i0+"/avoid/location",schemaPath:"#/properties/checks/items/properties/avoid/properties/location/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.avoid.properties.location.type},schema:schema12.properties.checks.items.properties.avoid.properties.location.type,parentSchema:schema12.properties.checks.items.properties.avoid.properties.location,data:data72};
if(vErrors === null){
vErrors = [err181];
}
else {
vErrors.push(err181);
}
errors++;
}
if(typeof data72 === "string"){
if(!pattern0.test(data72)){
const err182 = {instancePath:instancePath+"/checks/" + i0+"/avoid/location",schemaPath:"#/properties/checks/items/properties/avoid/properties/location/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.avoid.properties.location,data:data72};
if(vErrors === null){
vErrors = [err182];
}
else {
vErrors.push(err182);
}
errors++;
}
}
if(Array.isArray(data72)){
if(data72.length < 1){
const err183 = {instancePath:instancePath+"/checks/" + i0+"/avoid/location",schemaPath:"#/properties/checks/items/properties/avoid/properties/location/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.avoid.properties.location,data:data72};
if(vErrors === null){
vErrors = [err183];
}
else {
vErrors.push(err183);
}
errors++;
}
const len15 = data72.length;
for(let i15=0; i15<len15; i15++){
let data73 = data72[i15];
if(((typeof data73 !== "string") && (!((typeof data73 == "number") && (isFinite(data73))))) && (typeof data73 !== "boolean")){
const err184 = {instancePath:instancePath+"/checks/" + i0+"/avoid/location/" + i15,schemaPath:"#/properties/checks/items/properties/avoid/properties/location/items/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.avoid.properties.location.items.type},schema:schema12.properties.checks.items.properties.avoid.properties.location.items.type,parentSchema:schema12.properties.checks.items.properties.avoid.properties.location.items,data:data73};
if(vErrors === null){
vErrors = [err184];
}
else {
vErrors.push(err184);
}
errors++;
}
if(typeof data73 === "string"){
if(!pattern0.test(data73)){
const err185 = {instancePath:instancePath+"/checks/" + i0+"/avoid/location/" + i15,schemaPath:"#/properties/checks/items/properties/avoid/properties/location/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.avoid.properties.location.items,data:data73};
if(vErrors === null){
vErrors = [err185];
}
else {
vErrors.push(err185);
}
errors++;
}
}
}
}
}
if(data67.where !== undefined){
let data74 = data67.where;
if(((typeof data74 !== "string") && (!((typeof data74 == "number") && (isFinite(data74))))) && (typeof data74 !== "boolean")){
const err186 = {instancePath:instancePath+"/checks/" + i0+"/avoid/where",schemaPath:"#/properties/checks/items/properties/avoid/properties/where/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.avoid.properties.where.type},schema:schema12.properties.checks.items.properties.avoid.properties.where.type,parentSchema:schema12.properties.checks.items.properties.avoid.properties.where,data:data74};
if(vErrors === null){
vErrors = [err186];
}
else {
vErrors.push(err186);
}
errors++;
}
if(typeof data74 === "string"){
if(!pattern0.test(data74)){
const err187 = {instancePath:instancePath+"/checks/" + i0+"/avoid/where",schemaPath:"#/properties/checks/items/properties/avoid/properties/where/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.avoid.properties.where,data:data74};
if(vErrors === null){
vErrors = [err187];
}
else {
vErrors.push(err187);
}
errors++;
}
}
}
}
}
if(data6.constants !== undefined){
let data75 = data6.constants;
if(data75 && typeof data75 == "object" && !Array.isArray(data75)){
for(const key18 in data75){
let data76 = data75[key18];
if((((typeof data76 !== "string") && (!((typeof data76 == "number") && (isFinite(data76))))) && (typeof data76 !== "boolean")) && (!(Array.isArray(data76)))){
const err188 = {instancePath:instancePath+"/checks/" + i0+"/constants/" + key18.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/checks/items/properties/constants/additionalProperties/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.constants.additionalProperties.type},schema:schema12.properties.checks.items.properties.constants.additionalProperties.type,parentSchema:schema12.properties.checks.items.properties.constants.additionalProperties,data:data76};
if(vErrors === null){
vErrors = [err188];
}
else {
vErrors.push(err188);
}
errors++;
}
if(typeof data76 === "string"){
if(!pattern0.test(data76)){
const err189 = {instancePath:instancePath+"/checks/" + i0+"/constants/" + key18.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/checks/items/properties/constants/additionalProperties/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.constants.additionalProperties,data:data76};
if(vErrors === null){
vErrors = [err189];
}
else {
vErrors.push(err189);
}
errors++;
}
}
if(Array.isArray(data76)){
if(data76.length < 1){
const err190 = {instancePath:instancePath+"/checks/" + i0+"/constants/" + key18.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/checks/items/properties/constants/additionalProperties/minItems",keyword:"minItems",params:{limit: 1},schema:1,parentSchema:schema12.properties.checks.items.properties.constants.additionalProperties,data:data76};
if(vErrors === null){
vErrors = [err190];
}
else {
vErrors.push(err190);
}
errors++;
}
const len16 = data76.length;
for(let i16=0; i16<len16; i16++){
let data77 = data76[i16];
if(((typeof data77 !== "string") && (!((typeof data77 == "number") && (isFinite(data77))))) && (typeof data77 !== "boolean")){
const err191 = {instancePath:instancePath+"/checks/" + i0+"/constants/" + key18.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16,schemaPath:"#/properties/checks/items/properties/constants/additionalProperties/items/type",keyword:"type",params:{type: schema12.properties.checks.items.properties.constants.additionalProperties.items.type},schema:schema12.properties.checks.items.properties.constants.additionalProperties.items.type,parentSchema:schema12.properties.checks.items.properties.constants.additionalProperties.items,data:data77};
if(vErrors === null){
vErrors = [err191];
}
else {
vErrors.push(err191);
}
errors++;
}
if(typeof data77 === "string"){
if(!pattern0.test(data77)){
const err192 = {instancePath:instancePath+"/checks/" + i0+"/constants/" + key18.replace(/~/g, "~0").replace(/\//g, "~1")+"/" + i16,schemaPath:"#/properties/checks/items/properties/constants/additionalProperties/items/pattern",keyword:"pattern",params:{pattern: "\\S"},schema:"\\S",parentSchema:schema12.properties.checks.items.properties.constants.additionalProperties.items,data:data77};
if(vErrors === null){
vErrors = [err192];
}
else {
vErrors.push(err192);
}
errors++;
}
}
}
}
}
}
else {
const err193 = {instancePath:instancePath+"/checks/" + i0+"/constants",schemaPath:"#/properties/checks/items/properties/constants/type",keyword:"type",params:{type: "object"},schema:schema12.properties.checks.items.properties.constants.type,parentSchema:schema12.properties.checks.items.properties.constants,data:data75};
if(vErrors === null){
vErrors = [err193];
}
else {
vErrors.push(err193);
}
errors++;
}
}
if(data6.severity !== undefined){
let data78 = data6.severity;
if(typeof data78 === "string"){
if(!pattern139.test(data78)){
const err194 = {instancePath:instancePath+"/checks/" + i0+"/severity",schemaPath:"#/properties/checks/items/properties/severity/pattern",keyword:"pattern",params:{pattern: "^([Ee][Rr][Rr][Oo][Rr]|[Ww][Aa][Rr][Nn][Ii][Nn][Gg])$"},schema:"^([Ee][Rr][Rr][Oo][Rr]|[Ww][Aa][Rr][Nn][Ii][Nn][Gg])$",parentSchema:schema12.properties.checks.items.properties.severity,data:data78};
if(vErrors === null){
vErrors = [err194];
}
else {
vErrors.push(err194);
}
errors++;
}
}
else {
const err195 = {instancePath:instancePath+"/checks/" + i0+"/severity",schemaPath:"#/properties/checks/items/properties/severity/type",keyword:"type",params:{type: "string"},schema:schema12.properties.checks.items.properties.severity.type,parentSchema:schema12.properties.checks.items.properties.severity,data:data78};
if(vErrors === null){
vErrors = [err195];
}
else {
vErrors.push(err195);
}
errors++;
}
}
}
else {
const err196 = {instancePath:instancePath+"/checks/" + i0,schemaPath:"#/properties/checks/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.checks.items.type,parentSchema:schema12.properties.checks.items,data:data6};
if(vErrors === null){
vErrors = [err196];
}
else {
vErrors.push(err196);
}
errors++;
}
}
}
else {
const err197 = {instancePath:instancePath+"/checks",schemaPath:"#/properties/checks/type",keyword:"type",params:{type: "array"},schema:schema12.properties.checks.type,parentSchema:schema12.properties.checks,data:data5};
if(vErrors === null){
vErrors = [err197];
}
else {
vErrors.push(err197);
}
errors++;
}
}
}
else {
const err198 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema12.type,parentSchema:schema12,data};
if(vErrors === null){
vErrors = [err198];
}
else {
vErrors.push(err198);
}
errors++;
}
validate11.errors = vErrors;
return errors === 0;
}
