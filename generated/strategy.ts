// Written by `npm run schemas` from schemas/. Do not edit.
// @ts-nocheck
import type { ValidateFunction } from 'ajv';
import { numberPattern } from '../src/strategy/argument.js';
"use strict";
export const validateTables: ValidateFunction = validate10;
const schema11 = {"type":"object","required":["version","clock","start","controller","environment","states"],"properties":{"version":{"const":1},"clock":{"type":"string"},"start":{"type":"object","required":["location","variables","clocks","cost"],"properties":{"location":{"type":"string"},"variables":{"type":"object","additionalProperties":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"boolean"}]}},"clocks":{"type":"object","additionalProperties":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"boolean"}]}},"cost":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"bound":{"anyOf":[{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"null"}]},"controller":{"type":"object","required":["promise","epsilon","optimal","tables"],"properties":{"promise":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"epsilon":{"type":"string","pattern":"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},"optimal":{"type":"boolean"},"tables":{"type":"array","items":{"type":"object","required":["kind"],"properties":{"kind":{"enum":["finish","steady","optimal"]},"margin":{"anyOf":[{"type":"object","required":["most","cost"],"properties":{"most":{"type":"string","pattern":"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},"cost":{"type":"string","pattern":"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},{"type":"null"}]}}}}}},"environment":{"type":"object","required":["promise","epsilon"],"properties":{"promise":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"epsilon":{"type":"string","pattern":"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"states":{"type":"array","items":{"type":"object","required":["location","variables","owner","target","rate","value","transitions","tables","replies"],"properties":{"forced":{"const":true},"location":{"type":"string"},"variables":{"type":"object","additionalProperties":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"boolean"}]}},"owner":{"enum":["controller","environment"]},"target":{"type":"boolean"},"rate":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"value":{"type":"array","items":{"type":"object","required":["from","fromClosed","to","toClosed","slope","offset","attained"],"properties":{"from":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"fromClosed":{"type":"boolean"},"to":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"toClosed":{"type":"boolean"},"slope":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"offset":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"attained":{"type":"boolean"}}}},"transitions":{"type":"array","items":{"type":"object","required":["line","by","to","cost","reset"],"properties":{"transition":{"type":["integer","null"],"minimum":0},"edges":{"type":"array","items":{"type":"object","required":["process","from","to","line"],"properties":{"process":{"type":"string"},"from":{"type":"string"},"to":{"type":"string"},"line":{"type":"integer","minimum":1}}}},"channel":{"type":"string"},"name":{"type":["string","null"]},"line":{"type":"integer","minimum":1},"by":{"enum":["controller","environment"]},"to":{"type":"object","required":["location","variables"],"properties":{"forced":{"const":true},"location":{"type":"string"},"variables":{"type":"object","additionalProperties":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"boolean"}]}}}},"cost":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"reset":{"type":"boolean"}}}},"tables":{"type":"array","items":{"type":"object","required":["needs","rules"],"properties":{"needs":{"type":"array","items":{"type":"object","required":["from","fromClosed","to","toClosed","slope","offset"],"properties":{"from":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"fromClosed":{"type":"boolean"},"to":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"toClosed":{"type":"boolean"},"slope":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"offset":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}}},"rules":{"type":"array","items":{"type":"object","required":["from","fromClosed","to","toClosed"],"properties":{"from":{"type":"object","required":["base","perMargin"],"properties":{"base":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"perMargin":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"fromClosed":{"type":"boolean"},"to":{"type":"object","required":["base","perMargin"],"properties":{"base":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"perMargin":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"toClosed":{"type":"boolean"},"transition":{"type":["integer","null"],"minimum":0},"choice":{"type":"integer","minimum":0},"until":{"anyOf":[{"type":"object","required":["slope","offset"],"properties":{"slope":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"offset":{"type":"object","required":["base","perMargin"],"properties":{"base":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"perMargin":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}}}},{"type":"null"}]},"untilBudget":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"null"}]}}}}}}},"entered":{"type":"array","items":{"type":"object","required":["from","fromClosed","to","toClosed"],"properties":{"from":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"fromClosed":{"type":"boolean"},"to":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"toClosed":{"type":"boolean"}}}},"replies":{"type":"array","items":{"type":"object","required":["from","fromClosed","to","toClosed","moment"],"properties":{"from":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"fromClosed":{"type":"boolean"},"to":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"toClosed":{"type":"boolean"},"transition":{"type":["integer","null"],"minimum":0},"choice":{"type":"integer","minimum":0},"moment":{"oneOf":[{"type":"object","required":["kind"],"properties":{"kind":{"const":"now"}}},{"type":"object","required":["kind","at"],"properties":{"kind":{"const":"at"},"at":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},{"type":"object","required":["kind","at","room","pace"],"properties":{"kind":{"enum":["before","after"]},"at":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"room":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"pace":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},{"type":"object","required":["kind","after","rest"],"properties":{"kind":{"const":"late"},"after":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"rest":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}}],"type":"object","discriminator":{"propertyName":"kind"}}}}}}}}}};
const func2 = numberPattern;
const pattern0 = func2("^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$", "u");
const pattern2 = func2("^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$", "u");
const pattern5 = func2("^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$", "u");

function validate10(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((((((data.version === undefined) && (missing0 = "version")) || ((data.clock === undefined) && (missing0 = "clock"))) || ((data.start === undefined) && (missing0 = "start"))) || ((data.controller === undefined) && (missing0 = "controller"))) || ((data.environment === undefined) && (missing0 = "environment"))) || ((data.states === undefined) && (missing0 = "states"))){
validate10.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},schema:schema11.required,parentSchema:schema11,data}];
return false;
}
else {
if(data.version !== undefined){
let data0 = data.version;
const _errs1 = errors;
if(1 !== data0){
validate10.errors = [{instancePath:instancePath+"/version",schemaPath:"#/properties/version/const",keyword:"const",params:{allowedValue: 1},schema:1,parentSchema:schema11.properties.version,data:data0}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.clock !== undefined){
let data1 = data.clock;
const _errs2 = errors;
if(typeof data1 !== "string"){
validate10.errors = [{instancePath:instancePath+"/clock",schemaPath:"#/properties/clock/type",keyword:"type",params:{type: "string"},schema:schema11.properties.clock.type,parentSchema:schema11.properties.clock,data:data1}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.start !== undefined){
let data2 = data.start;
const _errs4 = errors;
if(errors === _errs4){
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
let missing1;
if(((((data2.location === undefined) && (missing1 = "location")) || ((data2.variables === undefined) && (missing1 = "variables"))) || ((data2.clocks === undefined) && (missing1 = "clocks"))) || ((data2.cost === undefined) && (missing1 = "cost"))){
validate10.errors = [{instancePath:instancePath+"/start",schemaPath:"#/properties/start/required",keyword:"required",params:{missingProperty: missing1},schema:schema11.properties.start.required,parentSchema:schema11.properties.start,data:data2}];
return false;
}
else {
if(data2.location !== undefined){
let data3 = data2.location;
const _errs6 = errors;
if(typeof data3 !== "string"){
validate10.errors = [{instancePath:instancePath+"/start/location",schemaPath:"#/properties/start/properties/location/type",keyword:"type",params:{type: "string"},schema:schema11.properties.start.properties.location.type,parentSchema:schema11.properties.start.properties.location,data:data3}];
return false;
}
var valid1 = _errs6 === errors;
}
else {
var valid1 = true;
}
if(valid1){
if(data2.variables !== undefined){
let data4 = data2.variables;
const _errs8 = errors;
if(errors === _errs8){
if(data4 && typeof data4 == "object" && !Array.isArray(data4)){
for(const key0 in data4){
let data5 = data4[key0];
const _errs11 = errors;
const _errs12 = errors;
let valid3 = false;
const _errs13 = errors;
if(errors === _errs13){
if(typeof data5 === "string"){
if(!pattern0.test(data5)){
const err0 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.start.properties.variables.additionalProperties.anyOf[0],data:data5};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
else {
const err1 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema11.properties.start.properties.variables.additionalProperties.anyOf[0].type,parentSchema:schema11.properties.start.properties.variables.additionalProperties.anyOf[0],data:data5};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
var _valid0 = _errs13 === errors;
valid3 = valid3 || _valid0;
if(!valid3){
const _errs15 = errors;
if(typeof data5 !== "boolean"){
const err2 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.start.properties.variables.additionalProperties.anyOf[1].type,parentSchema:schema11.properties.start.properties.variables.additionalProperties.anyOf[1],data:data5};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
var _valid0 = _errs15 === errors;
valid3 = valid3 || _valid0;
}
if(!valid3){
const err3 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.start.properties.variables.additionalProperties.anyOf,parentSchema:schema11.properties.start.properties.variables.additionalProperties,data:data5};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs12;
if(vErrors !== null){
if(_errs12){
vErrors.length = _errs12;
}
else {
vErrors = null;
}
}
}
var valid2 = _errs11 === errors;
if(!valid2){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/start/variables",schemaPath:"#/properties/start/properties/variables/type",keyword:"type",params:{type: "object"},schema:schema11.properties.start.properties.variables.type,parentSchema:schema11.properties.start.properties.variables,data:data4}];
return false;
}
}
var valid1 = _errs8 === errors;
}
else {
var valid1 = true;
}
if(valid1){
if(data2.clocks !== undefined){
let data6 = data2.clocks;
const _errs17 = errors;
if(errors === _errs17){
if(data6 && typeof data6 == "object" && !Array.isArray(data6)){
for(const key1 in data6){
let data7 = data6[key1];
const _errs20 = errors;
const _errs21 = errors;
let valid5 = false;
const _errs22 = errors;
if(errors === _errs22){
if(typeof data7 === "string"){
if(!pattern0.test(data7)){
const err4 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.start.properties.clocks.additionalProperties.anyOf[0],data:data7};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema11.properties.start.properties.clocks.additionalProperties.anyOf[0].type,parentSchema:schema11.properties.start.properties.clocks.additionalProperties.anyOf[0],data:data7};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
var _valid1 = _errs22 === errors;
valid5 = valid5 || _valid1;
if(!valid5){
const _errs24 = errors;
if(typeof data7 !== "boolean"){
const err6 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.start.properties.clocks.additionalProperties.anyOf[1].type,parentSchema:schema11.properties.start.properties.clocks.additionalProperties.anyOf[1],data:data7};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
var _valid1 = _errs24 === errors;
valid5 = valid5 || _valid1;
}
if(!valid5){
const err7 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.start.properties.clocks.additionalProperties.anyOf,parentSchema:schema11.properties.start.properties.clocks.additionalProperties,data:data7};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs21;
if(vErrors !== null){
if(_errs21){
vErrors.length = _errs21;
}
else {
vErrors = null;
}
}
}
var valid4 = _errs20 === errors;
if(!valid4){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/start/clocks",schemaPath:"#/properties/start/properties/clocks/type",keyword:"type",params:{type: "object"},schema:schema11.properties.start.properties.clocks.type,parentSchema:schema11.properties.start.properties.clocks,data:data6}];
return false;
}
}
var valid1 = _errs17 === errors;
}
else {
var valid1 = true;
}
if(valid1){
if(data2.cost !== undefined){
let data8 = data2.cost;
const _errs26 = errors;
if(errors === _errs26){
if(typeof data8 === "string"){
if(!pattern2.test(data8)){
validate10.errors = [{instancePath:instancePath+"/start/cost",schemaPath:"#/properties/start/properties/cost/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.start.properties.cost,data:data8}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/start/cost",schemaPath:"#/properties/start/properties/cost/type",keyword:"type",params:{type: "string"},schema:schema11.properties.start.properties.cost.type,parentSchema:schema11.properties.start.properties.cost,data:data8}];
return false;
}
}
var valid1 = _errs26 === errors;
}
else {
var valid1 = true;
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/start",schemaPath:"#/properties/start/type",keyword:"type",params:{type: "object"},schema:schema11.properties.start.type,parentSchema:schema11.properties.start,data:data2}];
return false;
}
}
var valid0 = _errs4 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.bound !== undefined){
let data9 = data.bound;
const _errs28 = errors;
const _errs29 = errors;
let valid6 = false;
const _errs30 = errors;
if(errors === _errs30){
if(typeof data9 === "string"){
if(!pattern2.test(data9)){
const err8 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.bound.anyOf[0],data:data9};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
else {
const err9 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema11.properties.bound.anyOf[0].type,parentSchema:schema11.properties.bound.anyOf[0],data:data9};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
var _valid2 = _errs30 === errors;
valid6 = valid6 || _valid2;
if(!valid6){
const _errs32 = errors;
if(data9 !== null){
const err10 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema11.properties.bound.anyOf[1].type,parentSchema:schema11.properties.bound.anyOf[1],data:data9};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
var _valid2 = _errs32 === errors;
valid6 = valid6 || _valid2;
}
if(!valid6){
const err11 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.bound.anyOf,parentSchema:schema11.properties.bound,data:data9};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs29;
if(vErrors !== null){
if(_errs29){
vErrors.length = _errs29;
}
else {
vErrors = null;
}
}
}
var valid0 = _errs28 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.controller !== undefined){
let data10 = data.controller;
const _errs34 = errors;
if(errors === _errs34){
if(data10 && typeof data10 == "object" && !Array.isArray(data10)){
let missing2;
if(((((data10.promise === undefined) && (missing2 = "promise")) || ((data10.epsilon === undefined) && (missing2 = "epsilon"))) || ((data10.optimal === undefined) && (missing2 = "optimal"))) || ((data10.tables === undefined) && (missing2 = "tables"))){
validate10.errors = [{instancePath:instancePath+"/controller",schemaPath:"#/properties/controller/required",keyword:"required",params:{missingProperty: missing2},schema:schema11.properties.controller.required,parentSchema:schema11.properties.controller,data:data10}];
return false;
}
else {
if(data10.promise !== undefined){
let data11 = data10.promise;
const _errs36 = errors;
if(errors === _errs36){
if(typeof data11 === "string"){
if(!pattern0.test(data11)){
validate10.errors = [{instancePath:instancePath+"/controller/promise",schemaPath:"#/properties/controller/properties/promise/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.controller.properties.promise,data:data11}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/controller/promise",schemaPath:"#/properties/controller/properties/promise/type",keyword:"type",params:{type: "string"},schema:schema11.properties.controller.properties.promise.type,parentSchema:schema11.properties.controller.properties.promise,data:data11}];
return false;
}
}
var valid7 = _errs36 === errors;
}
else {
var valid7 = true;
}
if(valid7){
if(data10.epsilon !== undefined){
let data12 = data10.epsilon;
const _errs38 = errors;
if(errors === _errs38){
if(typeof data12 === "string"){
if(!pattern5.test(data12)){
validate10.errors = [{instancePath:instancePath+"/controller/epsilon",schemaPath:"#/properties/controller/properties/epsilon/pattern",keyword:"pattern",params:{pattern: "^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.controller.properties.epsilon,data:data12}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/controller/epsilon",schemaPath:"#/properties/controller/properties/epsilon/type",keyword:"type",params:{type: "string"},schema:schema11.properties.controller.properties.epsilon.type,parentSchema:schema11.properties.controller.properties.epsilon,data:data12}];
return false;
}
}
var valid7 = _errs38 === errors;
}
else {
var valid7 = true;
}
if(valid7){
if(data10.optimal !== undefined){
let data13 = data10.optimal;
const _errs40 = errors;
if(typeof data13 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/controller/optimal",schemaPath:"#/properties/controller/properties/optimal/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.controller.properties.optimal.type,parentSchema:schema11.properties.controller.properties.optimal,data:data13}];
return false;
}
var valid7 = _errs40 === errors;
}
else {
var valid7 = true;
}
if(valid7){
if(data10.tables !== undefined){
let data14 = data10.tables;
const _errs42 = errors;
if(errors === _errs42){
if(Array.isArray(data14)){
var valid8 = true;
const len0 = data14.length;
for(let i0=0; i0<len0; i0++){
let data15 = data14[i0];
const _errs44 = errors;
if(errors === _errs44){
if(data15 && typeof data15 == "object" && !Array.isArray(data15)){
let missing3;
if((data15.kind === undefined) && (missing3 = "kind")){
validate10.errors = [{instancePath:instancePath+"/controller/tables/" + i0,schemaPath:"#/properties/controller/properties/tables/items/required",keyword:"required",params:{missingProperty: missing3},schema:schema11.properties.controller.properties.tables.items.required,parentSchema:schema11.properties.controller.properties.tables.items,data:data15}];
return false;
}
else {
if(data15.kind !== undefined){
let data16 = data15.kind;
const _errs46 = errors;
if(!(((data16 === "finish") || (data16 === "steady")) || (data16 === "optimal"))){
validate10.errors = [{instancePath:instancePath+"/controller/tables/" + i0+"/kind",schemaPath:"#/properties/controller/properties/tables/items/properties/kind/enum",keyword:"enum",params:{allowedValues: schema11.properties.controller.properties.tables.items.properties.kind.enum},schema:schema11.properties.controller.properties.tables.items.properties.kind.enum,parentSchema:schema11.properties.controller.properties.tables.items.properties.kind,data:data16}];
return false;
}
var valid9 = _errs46 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data15.margin !== undefined){
let data17 = data15.margin;
const _errs47 = errors;
const _errs48 = errors;
let valid10 = false;
const _errs49 = errors;
if(errors === _errs49){
if(data17 && typeof data17 == "object" && !Array.isArray(data17)){
let missing4;
if(((data17.most === undefined) && (missing4 = "most")) || ((data17.cost === undefined) && (missing4 = "cost"))){
const err12 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/required",keyword:"required",params:{missingProperty: missing4},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].required,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0],data:data17};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
else {
if(data17.most !== undefined){
let data18 = data17.most;
const _errs51 = errors;
if(errors === _errs51){
if(typeof data18 === "string"){
if(!pattern5.test(data18)){
const err13 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin/most",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/properties/most/pattern",keyword:"pattern",params:{pattern: "^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.most,data:data18};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
else {
const err14 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin/most",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/properties/most/type",keyword:"type",params:{type: "string"},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.most.type,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.most,data:data18};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
var valid11 = _errs51 === errors;
}
else {
var valid11 = true;
}
if(valid11){
if(data17.cost !== undefined){
let data19 = data17.cost;
const _errs53 = errors;
if(errors === _errs53){
if(typeof data19 === "string"){
if(!pattern5.test(data19)){
const err15 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin/cost",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/properties/cost/pattern",keyword:"pattern",params:{pattern: "^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.cost,data:data19};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
else {
const err16 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin/cost",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/properties/cost/type",keyword:"type",params:{type: "string"},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.cost.type,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.cost,data:data19};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
var valid11 = _errs53 === errors;
}
else {
var valid11 = true;
}
}
}
}
else {
const err17 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/type",keyword:"type",params:{type: "object"},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].type,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0],data:data17};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
var _valid3 = _errs49 === errors;
valid10 = valid10 || _valid3;
if(!valid10){
const _errs55 = errors;
if(data17 !== null){
const err18 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[1].type,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[1],data:data17};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
var _valid3 = _errs55 === errors;
valid10 = valid10 || _valid3;
}
if(!valid10){
const err19 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin,data:data17};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs48;
if(vErrors !== null){
if(_errs48){
vErrors.length = _errs48;
}
else {
vErrors = null;
}
}
}
var valid9 = _errs47 === errors;
}
else {
var valid9 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/controller/tables/" + i0,schemaPath:"#/properties/controller/properties/tables/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.controller.properties.tables.items.type,parentSchema:schema11.properties.controller.properties.tables.items,data:data15}];
return false;
}
}
var valid8 = _errs44 === errors;
if(!valid8){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/controller/tables",schemaPath:"#/properties/controller/properties/tables/type",keyword:"type",params:{type: "array"},schema:schema11.properties.controller.properties.tables.type,parentSchema:schema11.properties.controller.properties.tables,data:data14}];
return false;
}
}
var valid7 = _errs42 === errors;
}
else {
var valid7 = true;
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/controller",schemaPath:"#/properties/controller/type",keyword:"type",params:{type: "object"},schema:schema11.properties.controller.type,parentSchema:schema11.properties.controller,data:data10}];
return false;
}
}
var valid0 = _errs34 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.environment !== undefined){
let data20 = data.environment;
const _errs57 = errors;
if(errors === _errs57){
if(data20 && typeof data20 == "object" && !Array.isArray(data20)){
let missing5;
if(((data20.promise === undefined) && (missing5 = "promise")) || ((data20.epsilon === undefined) && (missing5 = "epsilon"))){
validate10.errors = [{instancePath:instancePath+"/environment",schemaPath:"#/properties/environment/required",keyword:"required",params:{missingProperty: missing5},schema:schema11.properties.environment.required,parentSchema:schema11.properties.environment,data:data20}];
return false;
}
else {
if(data20.promise !== undefined){
let data21 = data20.promise;
const _errs59 = errors;
if(errors === _errs59){
if(typeof data21 === "string"){
if(!pattern0.test(data21)){
validate10.errors = [{instancePath:instancePath+"/environment/promise",schemaPath:"#/properties/environment/properties/promise/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.environment.properties.promise,data:data21}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/environment/promise",schemaPath:"#/properties/environment/properties/promise/type",keyword:"type",params:{type: "string"},schema:schema11.properties.environment.properties.promise.type,parentSchema:schema11.properties.environment.properties.promise,data:data21}];
return false;
}
}
var valid12 = _errs59 === errors;
}
else {
var valid12 = true;
}
if(valid12){
if(data20.epsilon !== undefined){
let data22 = data20.epsilon;
const _errs61 = errors;
if(errors === _errs61){
if(typeof data22 === "string"){
if(!pattern5.test(data22)){
validate10.errors = [{instancePath:instancePath+"/environment/epsilon",schemaPath:"#/properties/environment/properties/epsilon/pattern",keyword:"pattern",params:{pattern: "^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.environment.properties.epsilon,data:data22}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/environment/epsilon",schemaPath:"#/properties/environment/properties/epsilon/type",keyword:"type",params:{type: "string"},schema:schema11.properties.environment.properties.epsilon.type,parentSchema:schema11.properties.environment.properties.epsilon,data:data22}];
return false;
}
}
var valid12 = _errs61 === errors;
}
else {
var valid12 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/environment",schemaPath:"#/properties/environment/type",keyword:"type",params:{type: "object"},schema:schema11.properties.environment.type,parentSchema:schema11.properties.environment,data:data20}];
return false;
}
}
var valid0 = _errs57 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.states !== undefined){
let data23 = data.states;
const _errs63 = errors;
if(errors === _errs63){
if(Array.isArray(data23)){
var valid13 = true;
const len1 = data23.length;
for(let i1=0; i1<len1; i1++){
let data24 = data23[i1];
const _errs65 = errors;
if(errors === _errs65){
if(data24 && typeof data24 == "object" && !Array.isArray(data24)){
let missing6;
if((((((((((data24.location === undefined) && (missing6 = "location")) || ((data24.variables === undefined) && (missing6 = "variables"))) || ((data24.owner === undefined) && (missing6 = "owner"))) || ((data24.target === undefined) && (missing6 = "target"))) || ((data24.rate === undefined) && (missing6 = "rate"))) || ((data24.value === undefined) && (missing6 = "value"))) || ((data24.transitions === undefined) && (missing6 = "transitions"))) || ((data24.tables === undefined) && (missing6 = "tables"))) || ((data24.replies === undefined) && (missing6 = "replies"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1,schemaPath:"#/properties/states/items/required",keyword:"required",params:{missingProperty: missing6},schema:schema11.properties.states.items.required,parentSchema:schema11.properties.states.items,data:data24}];
return false;
}
else {
if(data24.forced !== undefined){
let data25 = data24.forced;
const _errs67 = errors;
if(true !== data25){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/forced",schemaPath:"#/properties/states/items/properties/forced/const",keyword:"const",params:{allowedValue: true},schema:true,parentSchema:schema11.properties.states.items.properties.forced,data:data25}];
return false;
}
var valid14 = _errs67 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.location !== undefined){
let data26 = data24.location;
const _errs68 = errors;
if(typeof data26 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/location",schemaPath:"#/properties/states/items/properties/location/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.location.type,parentSchema:schema11.properties.states.items.properties.location,data:data26}];
return false;
}
var valid14 = _errs68 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.variables !== undefined){
let data27 = data24.variables;
const _errs70 = errors;
if(errors === _errs70){
if(data27 && typeof data27 == "object" && !Array.isArray(data27)){
for(const key2 in data27){
let data28 = data27[key2];
const _errs73 = errors;
const _errs74 = errors;
let valid16 = false;
const _errs75 = errors;
if(errors === _errs75){
if(typeof data28 === "string"){
if(!pattern0.test(data28)){
const err20 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.variables.additionalProperties.anyOf[0],data:data28};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
else {
const err21 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.variables.additionalProperties.anyOf[0].type,parentSchema:schema11.properties.states.items.properties.variables.additionalProperties.anyOf[0],data:data28};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
var _valid4 = _errs75 === errors;
valid16 = valid16 || _valid4;
if(!valid16){
const _errs77 = errors;
if(typeof data28 !== "boolean"){
const err22 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.variables.additionalProperties.anyOf[1].type,parentSchema:schema11.properties.states.items.properties.variables.additionalProperties.anyOf[1],data:data28};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
var _valid4 = _errs77 === errors;
valid16 = valid16 || _valid4;
}
if(!valid16){
const err23 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.states.items.properties.variables.additionalProperties.anyOf,parentSchema:schema11.properties.states.items.properties.variables.additionalProperties,data:data28};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs74;
if(vErrors !== null){
if(_errs74){
vErrors.length = _errs74;
}
else {
vErrors = null;
}
}
}
var valid15 = _errs73 === errors;
if(!valid15){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/variables",schemaPath:"#/properties/states/items/properties/variables/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.variables.type,parentSchema:schema11.properties.states.items.properties.variables,data:data27}];
return false;
}
}
var valid14 = _errs70 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.owner !== undefined){
let data29 = data24.owner;
const _errs79 = errors;
if(!((data29 === "controller") || (data29 === "environment"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/owner",schemaPath:"#/properties/states/items/properties/owner/enum",keyword:"enum",params:{allowedValues: schema11.properties.states.items.properties.owner.enum},schema:schema11.properties.states.items.properties.owner.enum,parentSchema:schema11.properties.states.items.properties.owner,data:data29}];
return false;
}
var valid14 = _errs79 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.target !== undefined){
let data30 = data24.target;
const _errs80 = errors;
if(typeof data30 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/target",schemaPath:"#/properties/states/items/properties/target/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.target.type,parentSchema:schema11.properties.states.items.properties.target,data:data30}];
return false;
}
var valid14 = _errs80 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.rate !== undefined){
let data31 = data24.rate;
const _errs82 = errors;
if(errors === _errs82){
if(typeof data31 === "string"){
if(!pattern2.test(data31)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/rate",schemaPath:"#/properties/states/items/properties/rate/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.rate,data:data31}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/rate",schemaPath:"#/properties/states/items/properties/rate/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.rate.type,parentSchema:schema11.properties.states.items.properties.rate,data:data31}];
return false;
}
}
var valid14 = _errs82 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.value !== undefined){
let data32 = data24.value;
const _errs84 = errors;
if(errors === _errs84){
if(Array.isArray(data32)){
var valid17 = true;
const len2 = data32.length;
for(let i2=0; i2<len2; i2++){
let data33 = data32[i2];
const _errs86 = errors;
if(errors === _errs86){
if(data33 && typeof data33 == "object" && !Array.isArray(data33)){
let missing7;
if((((((((data33.from === undefined) && (missing7 = "from")) || ((data33.fromClosed === undefined) && (missing7 = "fromClosed"))) || ((data33.to === undefined) && (missing7 = "to"))) || ((data33.toClosed === undefined) && (missing7 = "toClosed"))) || ((data33.slope === undefined) && (missing7 = "slope"))) || ((data33.offset === undefined) && (missing7 = "offset"))) || ((data33.attained === undefined) && (missing7 = "attained"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2,schemaPath:"#/properties/states/items/properties/value/items/required",keyword:"required",params:{missingProperty: missing7},schema:schema11.properties.states.items.properties.value.items.required,parentSchema:schema11.properties.states.items.properties.value.items,data:data33}];
return false;
}
else {
if(data33.from !== undefined){
let data34 = data33.from;
const _errs88 = errors;
if(errors === _errs88){
if(typeof data34 === "string"){
if(!pattern0.test(data34)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/from",schemaPath:"#/properties/states/items/properties/value/items/properties/from/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.value.items.properties.from,data:data34}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/from",schemaPath:"#/properties/states/items/properties/value/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.value.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.from,data:data34}];
return false;
}
}
var valid18 = _errs88 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data33.fromClosed !== undefined){
let data35 = data33.fromClosed;
const _errs90 = errors;
if(typeof data35 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/fromClosed",schemaPath:"#/properties/states/items/properties/value/items/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.value.items.properties.fromClosed.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.fromClosed,data:data35}];
return false;
}
var valid18 = _errs90 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data33.to !== undefined){
let data36 = data33.to;
const _errs92 = errors;
if(errors === _errs92){
if(typeof data36 === "string"){
if(!pattern0.test(data36)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/to",schemaPath:"#/properties/states/items/properties/value/items/properties/to/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.value.items.properties.to,data:data36}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/to",schemaPath:"#/properties/states/items/properties/value/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.value.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.to,data:data36}];
return false;
}
}
var valid18 = _errs92 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data33.toClosed !== undefined){
let data37 = data33.toClosed;
const _errs94 = errors;
if(typeof data37 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/toClosed",schemaPath:"#/properties/states/items/properties/value/items/properties/toClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.value.items.properties.toClosed.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.toClosed,data:data37}];
return false;
}
var valid18 = _errs94 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data33.slope !== undefined){
let data38 = data33.slope;
const _errs96 = errors;
if(errors === _errs96){
if(typeof data38 === "string"){
if(!pattern2.test(data38)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/slope",schemaPath:"#/properties/states/items/properties/value/items/properties/slope/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.value.items.properties.slope,data:data38}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/slope",schemaPath:"#/properties/states/items/properties/value/items/properties/slope/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.value.items.properties.slope.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.slope,data:data38}];
return false;
}
}
var valid18 = _errs96 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data33.offset !== undefined){
let data39 = data33.offset;
const _errs98 = errors;
if(errors === _errs98){
if(typeof data39 === "string"){
if(!pattern0.test(data39)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/offset",schemaPath:"#/properties/states/items/properties/value/items/properties/offset/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.value.items.properties.offset,data:data39}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/offset",schemaPath:"#/properties/states/items/properties/value/items/properties/offset/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.value.items.properties.offset.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.offset,data:data39}];
return false;
}
}
var valid18 = _errs98 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data33.attained !== undefined){
let data40 = data33.attained;
const _errs100 = errors;
if(typeof data40 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/attained",schemaPath:"#/properties/states/items/properties/value/items/properties/attained/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.value.items.properties.attained.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.attained,data:data40}];
return false;
}
var valid18 = _errs100 === errors;
}
else {
var valid18 = true;
}
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2,schemaPath:"#/properties/states/items/properties/value/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.value.items.type,parentSchema:schema11.properties.states.items.properties.value.items,data:data33}];
return false;
}
}
var valid17 = _errs86 === errors;
if(!valid17){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value",schemaPath:"#/properties/states/items/properties/value/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.value.type,parentSchema:schema11.properties.states.items.properties.value,data:data32}];
return false;
}
}
var valid14 = _errs84 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.transitions !== undefined){
let data41 = data24.transitions;
const _errs102 = errors;
if(errors === _errs102){
if(Array.isArray(data41)){
var valid19 = true;
const len3 = data41.length;
for(let i3=0; i3<len3; i3++){
let data42 = data41[i3];
const _errs104 = errors;
if(errors === _errs104){
if(data42 && typeof data42 == "object" && !Array.isArray(data42)){
let missing8;
if((((((data42.line === undefined) && (missing8 = "line")) || ((data42.by === undefined) && (missing8 = "by"))) || ((data42.to === undefined) && (missing8 = "to"))) || ((data42.cost === undefined) && (missing8 = "cost"))) || ((data42.reset === undefined) && (missing8 = "reset"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3,schemaPath:"#/properties/states/items/properties/transitions/items/required",keyword:"required",params:{missingProperty: missing8},schema:schema11.properties.states.items.properties.transitions.items.required,parentSchema:schema11.properties.states.items.properties.transitions.items,data:data42}];
return false;
}
else {
if(data42.transition !== undefined){
let data43 = data42.transition;
const _errs106 = errors;
if((!(((typeof data43 == "number") && (!(data43 % 1) && !isNaN(data43))) && (isFinite(data43)))) && (data43 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/transition",schemaPath:"#/properties/states/items/properties/transitions/items/properties/transition/type",keyword:"type",params:{type: schema11.properties.states.items.properties.transitions.items.properties.transition.type},schema:schema11.properties.states.items.properties.transitions.items.properties.transition.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.transition,data:data43}];
return false;
}
if(errors === _errs106){
if((typeof data43 == "number") && (isFinite(data43))){
if(data43 < 0 || isNaN(data43)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/transition",schemaPath:"#/properties/states/items/properties/transitions/items/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.transition,data:data43}];
return false;
}
}
}
var valid20 = _errs106 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data42.edges !== undefined){
let data44 = data42.edges;
const _errs108 = errors;
if(errors === _errs108){
if(Array.isArray(data44)){
var valid21 = true;
const len4 = data44.length;
for(let i4=0; i4<len4; i4++){
let data45 = data44[i4];
const _errs110 = errors;
if(errors === _errs110){
if(data45 && typeof data45 == "object" && !Array.isArray(data45)){
let missing9;
if(((((data45.process === undefined) && (missing9 = "process")) || ((data45.from === undefined) && (missing9 = "from"))) || ((data45.to === undefined) && (missing9 = "to"))) || ((data45.line === undefined) && (missing9 = "line"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4,schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/required",keyword:"required",params:{missingProperty: missing9},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.required,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items,data:data45}];
return false;
}
else {
if(data45.process !== undefined){
let data46 = data45.process;
const _errs112 = errors;
if(typeof data46 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/process",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/process/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.process.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.process,data:data46}];
return false;
}
var valid22 = _errs112 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data45.from !== undefined){
let data47 = data45.from;
const _errs114 = errors;
if(typeof data47 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/from",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.from,data:data47}];
return false;
}
var valid22 = _errs114 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data45.to !== undefined){
let data48 = data45.to;
const _errs116 = errors;
if(typeof data48 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.to,data:data48}];
return false;
}
var valid22 = _errs116 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data45.line !== undefined){
let data49 = data45.line;
const _errs118 = errors;
if(!(((typeof data49 == "number") && (!(data49 % 1) && !isNaN(data49))) && (isFinite(data49)))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/line/type",keyword:"type",params:{type: "integer"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.line.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.line,data:data49}];
return false;
}
if(errors === _errs118){
if((typeof data49 == "number") && (isFinite(data49))){
if(data49 < 1 || isNaN(data49)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.line,data:data49}];
return false;
}
}
}
var valid22 = _errs118 === errors;
}
else {
var valid22 = true;
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4,schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items,data:data45}];
return false;
}
}
var valid21 = _errs110 === errors;
if(!valid21){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges,data:data44}];
return false;
}
}
var valid20 = _errs108 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data42.channel !== undefined){
let data50 = data42.channel;
const _errs120 = errors;
if(typeof data50 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/channel",schemaPath:"#/properties/states/items/properties/transitions/items/properties/channel/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.channel.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.channel,data:data50}];
return false;
}
var valid20 = _errs120 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data42.name !== undefined){
let data51 = data42.name;
const _errs122 = errors;
if((typeof data51 !== "string") && (data51 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/name",schemaPath:"#/properties/states/items/properties/transitions/items/properties/name/type",keyword:"type",params:{type: schema11.properties.states.items.properties.transitions.items.properties.name.type},schema:schema11.properties.states.items.properties.transitions.items.properties.name.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.name,data:data51}];
return false;
}
var valid20 = _errs122 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data42.line !== undefined){
let data52 = data42.line;
const _errs124 = errors;
if(!(((typeof data52 == "number") && (!(data52 % 1) && !isNaN(data52))) && (isFinite(data52)))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/line/type",keyword:"type",params:{type: "integer"},schema:schema11.properties.states.items.properties.transitions.items.properties.line.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.line,data:data52}];
return false;
}
if(errors === _errs124){
if((typeof data52 == "number") && (isFinite(data52))){
if(data52 < 1 || isNaN(data52)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.line,data:data52}];
return false;
}
}
}
var valid20 = _errs124 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data42.by !== undefined){
let data53 = data42.by;
const _errs126 = errors;
if(!((data53 === "controller") || (data53 === "environment"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/by",schemaPath:"#/properties/states/items/properties/transitions/items/properties/by/enum",keyword:"enum",params:{allowedValues: schema11.properties.states.items.properties.transitions.items.properties.by.enum},schema:schema11.properties.states.items.properties.transitions.items.properties.by.enum,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.by,data:data53}];
return false;
}
var valid20 = _errs126 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data42.to !== undefined){
let data54 = data42.to;
const _errs127 = errors;
if(errors === _errs127){
if(data54 && typeof data54 == "object" && !Array.isArray(data54)){
let missing10;
if(((data54.location === undefined) && (missing10 = "location")) || ((data54.variables === undefined) && (missing10 = "variables"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/required",keyword:"required",params:{missingProperty: missing10},schema:schema11.properties.states.items.properties.transitions.items.properties.to.required,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to,data:data54}];
return false;
}
else {
if(data54.forced !== undefined){
let data55 = data54.forced;
const _errs129 = errors;
if(true !== data55){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/forced",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/forced/const",keyword:"const",params:{allowedValue: true},schema:true,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.forced,data:data55}];
return false;
}
var valid23 = _errs129 === errors;
}
else {
var valid23 = true;
}
if(valid23){
if(data54.location !== undefined){
let data56 = data54.location;
const _errs130 = errors;
if(typeof data56 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/location",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/location/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.location.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.location,data:data56}];
return false;
}
var valid23 = _errs130 === errors;
}
else {
var valid23 = true;
}
if(valid23){
if(data54.variables !== undefined){
let data57 = data54.variables;
const _errs132 = errors;
if(errors === _errs132){
if(data57 && typeof data57 == "object" && !Array.isArray(data57)){
for(const key3 in data57){
let data58 = data57[key3];
const _errs135 = errors;
const _errs136 = errors;
let valid25 = false;
const _errs137 = errors;
if(errors === _errs137){
if(typeof data58 === "string"){
if(!pattern0.test(data58)){
const err24 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[0],data:data58};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
else {
const err25 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[0].type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[0],data:data58};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
}
var _valid5 = _errs137 === errors;
valid25 = valid25 || _valid5;
if(!valid25){
const _errs139 = errors;
if(typeof data58 !== "boolean"){
const err26 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[1].type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[1],data:data58};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
var _valid5 = _errs139 === errors;
valid25 = valid25 || _valid5;
}
if(!valid25){
const err27 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties,data:data58};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs136;
if(vErrors !== null){
if(_errs136){
vErrors.length = _errs136;
}
else {
vErrors = null;
}
}
}
var valid24 = _errs135 === errors;
if(!valid24){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/variables",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables,data:data57}];
return false;
}
}
var valid23 = _errs132 === errors;
}
else {
var valid23 = true;
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.transitions.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to,data:data54}];
return false;
}
}
var valid20 = _errs127 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data42.cost !== undefined){
let data59 = data42.cost;
const _errs141 = errors;
if(errors === _errs141){
if(typeof data59 === "string"){
if(!pattern2.test(data59)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/cost",schemaPath:"#/properties/states/items/properties/transitions/items/properties/cost/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.transitions.items.properties.cost,data:data59}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/cost",schemaPath:"#/properties/states/items/properties/transitions/items/properties/cost/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.cost.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.cost,data:data59}];
return false;
}
}
var valid20 = _errs141 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data42.reset !== undefined){
let data60 = data42.reset;
const _errs143 = errors;
if(typeof data60 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/reset",schemaPath:"#/properties/states/items/properties/transitions/items/properties/reset/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.transitions.items.properties.reset.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.reset,data:data60}];
return false;
}
var valid20 = _errs143 === errors;
}
else {
var valid20 = true;
}
}
}
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3,schemaPath:"#/properties/states/items/properties/transitions/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.transitions.items.type,parentSchema:schema11.properties.states.items.properties.transitions.items,data:data42}];
return false;
}
}
var valid19 = _errs104 === errors;
if(!valid19){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions",schemaPath:"#/properties/states/items/properties/transitions/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.transitions.type,parentSchema:schema11.properties.states.items.properties.transitions,data:data41}];
return false;
}
}
var valid14 = _errs102 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.tables !== undefined){
let data61 = data24.tables;
const _errs145 = errors;
if(errors === _errs145){
if(Array.isArray(data61)){
var valid26 = true;
const len5 = data61.length;
for(let i5=0; i5<len5; i5++){
let data62 = data61[i5];
const _errs147 = errors;
if(errors === _errs147){
if(data62 && typeof data62 == "object" && !Array.isArray(data62)){
let missing11;
if(((data62.needs === undefined) && (missing11 = "needs")) || ((data62.rules === undefined) && (missing11 = "rules"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5,schemaPath:"#/properties/states/items/properties/tables/items/required",keyword:"required",params:{missingProperty: missing11},schema:schema11.properties.states.items.properties.tables.items.required,parentSchema:schema11.properties.states.items.properties.tables.items,data:data62}];
return false;
}
else {
if(data62.needs !== undefined){
let data63 = data62.needs;
const _errs149 = errors;
if(errors === _errs149){
if(Array.isArray(data63)){
var valid28 = true;
const len6 = data63.length;
for(let i6=0; i6<len6; i6++){
let data64 = data63[i6];
const _errs151 = errors;
if(errors === _errs151){
if(data64 && typeof data64 == "object" && !Array.isArray(data64)){
let missing12;
if(((((((data64.from === undefined) && (missing12 = "from")) || ((data64.fromClosed === undefined) && (missing12 = "fromClosed"))) || ((data64.to === undefined) && (missing12 = "to"))) || ((data64.toClosed === undefined) && (missing12 = "toClosed"))) || ((data64.slope === undefined) && (missing12 = "slope"))) || ((data64.offset === undefined) && (missing12 = "offset"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6,schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/required",keyword:"required",params:{missingProperty: missing12},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items,data:data64}];
return false;
}
else {
if(data64.from !== undefined){
let data65 = data64.from;
const _errs153 = errors;
if(errors === _errs153){
if(typeof data65 === "string"){
if(!pattern0.test(data65)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/from",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/from/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.from,data:data65}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/from",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.from,data:data65}];
return false;
}
}
var valid29 = _errs153 === errors;
}
else {
var valid29 = true;
}
if(valid29){
if(data64.fromClosed !== undefined){
let data66 = data64.fromClosed;
const _errs155 = errors;
if(typeof data66 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/fromClosed",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.fromClosed.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.fromClosed,data:data66}];
return false;
}
var valid29 = _errs155 === errors;
}
else {
var valid29 = true;
}
if(valid29){
if(data64.to !== undefined){
let data67 = data64.to;
const _errs157 = errors;
if(errors === _errs157){
if(typeof data67 === "string"){
if(!pattern0.test(data67)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/to",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/to/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.to,data:data67}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/to",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.to,data:data67}];
return false;
}
}
var valid29 = _errs157 === errors;
}
else {
var valid29 = true;
}
if(valid29){
if(data64.toClosed !== undefined){
let data68 = data64.toClosed;
const _errs159 = errors;
if(typeof data68 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/toClosed",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/toClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.toClosed.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.toClosed,data:data68}];
return false;
}
var valid29 = _errs159 === errors;
}
else {
var valid29 = true;
}
if(valid29){
if(data64.slope !== undefined){
let data69 = data64.slope;
const _errs161 = errors;
if(errors === _errs161){
if(typeof data69 === "string"){
if(!pattern2.test(data69)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/slope",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/slope/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.slope,data:data69}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/slope",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/slope/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.slope.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.slope,data:data69}];
return false;
}
}
var valid29 = _errs161 === errors;
}
else {
var valid29 = true;
}
if(valid29){
if(data64.offset !== undefined){
let data70 = data64.offset;
const _errs163 = errors;
if(errors === _errs163){
if(typeof data70 === "string"){
if(!pattern0.test(data70)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/offset",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/offset/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.offset,data:data70}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/offset",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/offset/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.offset.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.offset,data:data70}];
return false;
}
}
var valid29 = _errs163 === errors;
}
else {
var valid29 = true;
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6,schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items,data:data64}];
return false;
}
}
var valid28 = _errs151 === errors;
if(!valid28){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs,data:data63}];
return false;
}
}
var valid27 = _errs149 === errors;
}
else {
var valid27 = true;
}
if(valid27){
if(data62.rules !== undefined){
let data71 = data62.rules;
const _errs165 = errors;
if(errors === _errs165){
if(Array.isArray(data71)){
var valid30 = true;
const len7 = data71.length;
for(let i7=0; i7<len7; i7++){
let data72 = data71[i7];
const _errs167 = errors;
if(errors === _errs167){
if(data72 && typeof data72 == "object" && !Array.isArray(data72)){
let missing13;
if(((((data72.from === undefined) && (missing13 = "from")) || ((data72.fromClosed === undefined) && (missing13 = "fromClosed"))) || ((data72.to === undefined) && (missing13 = "to"))) || ((data72.toClosed === undefined) && (missing13 = "toClosed"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7,schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/required",keyword:"required",params:{missingProperty: missing13},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items,data:data72}];
return false;
}
else {
if(data72.from !== undefined){
let data73 = data72.from;
const _errs169 = errors;
if(errors === _errs169){
if(data73 && typeof data73 == "object" && !Array.isArray(data73)){
let missing14;
if(((data73.base === undefined) && (missing14 = "base")) || ((data73.perMargin === undefined) && (missing14 = "perMargin"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/required",keyword:"required",params:{missingProperty: missing14},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from,data:data73}];
return false;
}
else {
if(data73.base !== undefined){
let data74 = data73.base;
const _errs171 = errors;
if(errors === _errs171){
if(typeof data74 === "string"){
if(!pattern0.test(data74)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/properties/base/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.base,data:data74}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/properties/base/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.base.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.base,data:data74}];
return false;
}
}
var valid32 = _errs171 === errors;
}
else {
var valid32 = true;
}
if(valid32){
if(data73.perMargin !== undefined){
let data75 = data73.perMargin;
const _errs173 = errors;
if(errors === _errs173){
if(typeof data75 === "string"){
if(!pattern2.test(data75)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/properties/perMargin/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.perMargin,data:data75}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/properties/perMargin/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.perMargin.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.perMargin,data:data75}];
return false;
}
}
var valid32 = _errs173 === errors;
}
else {
var valid32 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from,data:data73}];
return false;
}
}
var valid31 = _errs169 === errors;
}
else {
var valid31 = true;
}
if(valid31){
if(data72.fromClosed !== undefined){
let data76 = data72.fromClosed;
const _errs175 = errors;
if(typeof data76 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/fromClosed",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.fromClosed.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.fromClosed,data:data76}];
return false;
}
var valid31 = _errs175 === errors;
}
else {
var valid31 = true;
}
if(valid31){
if(data72.to !== undefined){
let data77 = data72.to;
const _errs177 = errors;
if(errors === _errs177){
if(data77 && typeof data77 == "object" && !Array.isArray(data77)){
let missing15;
if(((data77.base === undefined) && (missing15 = "base")) || ((data77.perMargin === undefined) && (missing15 = "perMargin"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/required",keyword:"required",params:{missingProperty: missing15},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to,data:data77}];
return false;
}
else {
if(data77.base !== undefined){
let data78 = data77.base;
const _errs179 = errors;
if(errors === _errs179){
if(typeof data78 === "string"){
if(!pattern0.test(data78)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/properties/base/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.base,data:data78}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/properties/base/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.base.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.base,data:data78}];
return false;
}
}
var valid33 = _errs179 === errors;
}
else {
var valid33 = true;
}
if(valid33){
if(data77.perMargin !== undefined){
let data79 = data77.perMargin;
const _errs181 = errors;
if(errors === _errs181){
if(typeof data79 === "string"){
if(!pattern2.test(data79)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/properties/perMargin/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.perMargin,data:data79}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/properties/perMargin/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.perMargin.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.perMargin,data:data79}];
return false;
}
}
var valid33 = _errs181 === errors;
}
else {
var valid33 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to,data:data77}];
return false;
}
}
var valid31 = _errs177 === errors;
}
else {
var valid31 = true;
}
if(valid31){
if(data72.toClosed !== undefined){
let data80 = data72.toClosed;
const _errs183 = errors;
if(typeof data80 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/toClosed",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/toClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.toClosed.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.toClosed,data:data80}];
return false;
}
var valid31 = _errs183 === errors;
}
else {
var valid31 = true;
}
if(valid31){
if(data72.transition !== undefined){
let data81 = data72.transition;
const _errs185 = errors;
if((!(((typeof data81 == "number") && (!(data81 % 1) && !isNaN(data81))) && (isFinite(data81)))) && (data81 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/transition",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/transition/type",keyword:"type",params:{type: schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.transition.type},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.transition.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.transition,data:data81}];
return false;
}
if(errors === _errs185){
if((typeof data81 == "number") && (isFinite(data81))){
if(data81 < 0 || isNaN(data81)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/transition",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.transition,data:data81}];
return false;
}
}
}
var valid31 = _errs185 === errors;
}
else {
var valid31 = true;
}
if(valid31){
if(data72.choice !== undefined){
let data82 = data72.choice;
const _errs187 = errors;
if(!(((typeof data82 == "number") && (!(data82 % 1) && !isNaN(data82))) && (isFinite(data82)))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/choice",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/choice/type",keyword:"type",params:{type: "integer"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.choice.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.choice,data:data82}];
return false;
}
if(errors === _errs187){
if((typeof data82 == "number") && (isFinite(data82))){
if(data82 < 0 || isNaN(data82)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/choice",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/choice/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.choice,data:data82}];
return false;
}
}
}
var valid31 = _errs187 === errors;
}
else {
var valid31 = true;
}
if(valid31){
if(data72.until !== undefined){
let data83 = data72.until;
const _errs189 = errors;
const _errs190 = errors;
let valid34 = false;
const _errs191 = errors;
if(errors === _errs191){
if(data83 && typeof data83 == "object" && !Array.isArray(data83)){
let missing16;
if(((data83.slope === undefined) && (missing16 = "slope")) || ((data83.offset === undefined) && (missing16 = "offset"))){
const err28 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/required",keyword:"required",params:{missingProperty: missing16},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0],data:data83};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
else {
if(data83.slope !== undefined){
let data84 = data83.slope;
const _errs193 = errors;
if(errors === _errs193){
if(typeof data84 === "string"){
if(!pattern2.test(data84)){
const err29 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/slope",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/slope/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.slope,data:data84};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
}
else {
const err30 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/slope",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/slope/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.slope.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.slope,data:data84};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
}
var valid35 = _errs193 === errors;
}
else {
var valid35 = true;
}
if(valid35){
if(data83.offset !== undefined){
let data85 = data83.offset;
const _errs195 = errors;
if(errors === _errs195){
if(data85 && typeof data85 == "object" && !Array.isArray(data85)){
let missing17;
if(((data85.base === undefined) && (missing17 = "base")) || ((data85.perMargin === undefined) && (missing17 = "perMargin"))){
const err31 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/required",keyword:"required",params:{missingProperty: missing17},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset,data:data85};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
else {
if(data85.base !== undefined){
let data86 = data85.base;
const _errs197 = errors;
if(errors === _errs197){
if(typeof data86 === "string"){
if(!pattern0.test(data86)){
const err32 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/properties/base/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.base,data:data86};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
}
else {
const err33 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/properties/base/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.base.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.base,data:data86};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
}
var valid36 = _errs197 === errors;
}
else {
var valid36 = true;
}
if(valid36){
if(data85.perMargin !== undefined){
let data87 = data85.perMargin;
const _errs199 = errors;
if(errors === _errs199){
if(typeof data87 === "string"){
if(!pattern2.test(data87)){
const err34 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/properties/perMargin/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.perMargin,data:data87};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
}
else {
const err35 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/properties/perMargin/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.perMargin.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.perMargin,data:data87};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
}
var valid36 = _errs199 === errors;
}
else {
var valid36 = true;
}
}
}
}
else {
const err36 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset,data:data85};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
}
var valid35 = _errs195 === errors;
}
else {
var valid35 = true;
}
}
}
}
else {
const err37 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0],data:data83};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
}
var _valid6 = _errs191 === errors;
valid34 = valid34 || _valid6;
if(!valid34){
const _errs201 = errors;
if(data83 !== null){
const err38 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[1].type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[1],data:data83};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
var _valid6 = _errs201 === errors;
valid34 = valid34 || _valid6;
}
if(!valid34){
const err39 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until,data:data83};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs190;
if(vErrors !== null){
if(_errs190){
vErrors.length = _errs190;
}
else {
vErrors = null;
}
}
}
var valid31 = _errs189 === errors;
}
else {
var valid31 = true;
}
if(valid31){
if(data72.untilBudget !== undefined){
let data88 = data72.untilBudget;
const _errs203 = errors;
const _errs204 = errors;
let valid37 = false;
const _errs205 = errors;
if(errors === _errs205){
if(typeof data88 === "string"){
if(!pattern0.test(data88)){
const err40 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/untilBudget",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/untilBudget/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf[0],data:data88};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
}
else {
const err41 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/untilBudget",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/untilBudget/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf[0].type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf[0],data:data88};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
}
var _valid7 = _errs205 === errors;
valid37 = valid37 || _valid7;
if(!valid37){
const _errs207 = errors;
if(data88 !== null){
const err42 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/untilBudget",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/untilBudget/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf[1].type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf[1],data:data88};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
var _valid7 = _errs207 === errors;
valid37 = valid37 || _valid7;
}
if(!valid37){
const err43 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/untilBudget",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/untilBudget/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget,data:data88};
if(vErrors === null){
vErrors = [err43];
}
else {
vErrors.push(err43);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs204;
if(vErrors !== null){
if(_errs204){
vErrors.length = _errs204;
}
else {
vErrors = null;
}
}
}
var valid31 = _errs203 === errors;
}
else {
var valid31 = true;
}
}
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7,schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items,data:data72}];
return false;
}
}
var valid30 = _errs167 === errors;
if(!valid30){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules,data:data71}];
return false;
}
}
var valid27 = _errs165 === errors;
}
else {
var valid27 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5,schemaPath:"#/properties/states/items/properties/tables/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.type,parentSchema:schema11.properties.states.items.properties.tables.items,data:data62}];
return false;
}
}
var valid26 = _errs147 === errors;
if(!valid26){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables",schemaPath:"#/properties/states/items/properties/tables/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.tables.type,parentSchema:schema11.properties.states.items.properties.tables,data:data61}];
return false;
}
}
var valid14 = _errs145 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.entered !== undefined){
let data89 = data24.entered;
const _errs209 = errors;
if(errors === _errs209){
if(Array.isArray(data89)){
var valid38 = true;
const len8 = data89.length;
for(let i8=0; i8<len8; i8++){
let data90 = data89[i8];
const _errs211 = errors;
if(errors === _errs211){
if(data90 && typeof data90 == "object" && !Array.isArray(data90)){
let missing18;
if(((((data90.from === undefined) && (missing18 = "from")) || ((data90.fromClosed === undefined) && (missing18 = "fromClosed"))) || ((data90.to === undefined) && (missing18 = "to"))) || ((data90.toClosed === undefined) && (missing18 = "toClosed"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8,schemaPath:"#/properties/states/items/properties/entered/items/required",keyword:"required",params:{missingProperty: missing18},schema:schema11.properties.states.items.properties.entered.items.required,parentSchema:schema11.properties.states.items.properties.entered.items,data:data90}];
return false;
}
else {
if(data90.from !== undefined){
let data91 = data90.from;
const _errs213 = errors;
if(errors === _errs213){
if(typeof data91 === "string"){
if(!pattern0.test(data91)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/from",schemaPath:"#/properties/states/items/properties/entered/items/properties/from/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.entered.items.properties.from,data:data91}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/from",schemaPath:"#/properties/states/items/properties/entered/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.entered.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.entered.items.properties.from,data:data91}];
return false;
}
}
var valid39 = _errs213 === errors;
}
else {
var valid39 = true;
}
if(valid39){
if(data90.fromClosed !== undefined){
let data92 = data90.fromClosed;
const _errs215 = errors;
if(typeof data92 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/fromClosed",schemaPath:"#/properties/states/items/properties/entered/items/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.entered.items.properties.fromClosed.type,parentSchema:schema11.properties.states.items.properties.entered.items.properties.fromClosed,data:data92}];
return false;
}
var valid39 = _errs215 === errors;
}
else {
var valid39 = true;
}
if(valid39){
if(data90.to !== undefined){
let data93 = data90.to;
const _errs217 = errors;
if(errors === _errs217){
if(typeof data93 === "string"){
if(!pattern0.test(data93)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/to",schemaPath:"#/properties/states/items/properties/entered/items/properties/to/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.entered.items.properties.to,data:data93}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/to",schemaPath:"#/properties/states/items/properties/entered/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.entered.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.entered.items.properties.to,data:data93}];
return false;
}
}
var valid39 = _errs217 === errors;
}
else {
var valid39 = true;
}
if(valid39){
if(data90.toClosed !== undefined){
let data94 = data90.toClosed;
const _errs219 = errors;
if(typeof data94 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/toClosed",schemaPath:"#/properties/states/items/properties/entered/items/properties/toClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.entered.items.properties.toClosed.type,parentSchema:schema11.properties.states.items.properties.entered.items.properties.toClosed,data:data94}];
return false;
}
var valid39 = _errs219 === errors;
}
else {
var valid39 = true;
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8,schemaPath:"#/properties/states/items/properties/entered/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.entered.items.type,parentSchema:schema11.properties.states.items.properties.entered.items,data:data90}];
return false;
}
}
var valid38 = _errs211 === errors;
if(!valid38){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered",schemaPath:"#/properties/states/items/properties/entered/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.entered.type,parentSchema:schema11.properties.states.items.properties.entered,data:data89}];
return false;
}
}
var valid14 = _errs209 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.replies !== undefined){
let data95 = data24.replies;
const _errs221 = errors;
if(errors === _errs221){
if(Array.isArray(data95)){
var valid40 = true;
const len9 = data95.length;
for(let i9=0; i9<len9; i9++){
let data96 = data95[i9];
const _errs223 = errors;
if(errors === _errs223){
if(data96 && typeof data96 == "object" && !Array.isArray(data96)){
let missing19;
if((((((data96.from === undefined) && (missing19 = "from")) || ((data96.fromClosed === undefined) && (missing19 = "fromClosed"))) || ((data96.to === undefined) && (missing19 = "to"))) || ((data96.toClosed === undefined) && (missing19 = "toClosed"))) || ((data96.moment === undefined) && (missing19 = "moment"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9,schemaPath:"#/properties/states/items/properties/replies/items/required",keyword:"required",params:{missingProperty: missing19},schema:schema11.properties.states.items.properties.replies.items.required,parentSchema:schema11.properties.states.items.properties.replies.items,data:data96}];
return false;
}
else {
if(data96.from !== undefined){
let data97 = data96.from;
const _errs225 = errors;
if(errors === _errs225){
if(typeof data97 === "string"){
if(!pattern0.test(data97)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/from",schemaPath:"#/properties/states/items/properties/replies/items/properties/from/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.from,data:data97}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/from",schemaPath:"#/properties/states/items/properties/replies/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.from,data:data97}];
return false;
}
}
var valid41 = _errs225 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data96.fromClosed !== undefined){
let data98 = data96.fromClosed;
const _errs227 = errors;
if(typeof data98 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/fromClosed",schemaPath:"#/properties/states/items/properties/replies/items/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.replies.items.properties.fromClosed.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.fromClosed,data:data98}];
return false;
}
var valid41 = _errs227 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data96.to !== undefined){
let data99 = data96.to;
const _errs229 = errors;
if(errors === _errs229){
if(typeof data99 === "string"){
if(!pattern0.test(data99)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/to",schemaPath:"#/properties/states/items/properties/replies/items/properties/to/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.to,data:data99}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/to",schemaPath:"#/properties/states/items/properties/replies/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.to,data:data99}];
return false;
}
}
var valid41 = _errs229 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data96.toClosed !== undefined){
let data100 = data96.toClosed;
const _errs231 = errors;
if(typeof data100 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/toClosed",schemaPath:"#/properties/states/items/properties/replies/items/properties/toClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.replies.items.properties.toClosed.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.toClosed,data:data100}];
return false;
}
var valid41 = _errs231 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data96.transition !== undefined){
let data101 = data96.transition;
const _errs233 = errors;
if((!(((typeof data101 == "number") && (!(data101 % 1) && !isNaN(data101))) && (isFinite(data101)))) && (data101 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/transition",schemaPath:"#/properties/states/items/properties/replies/items/properties/transition/type",keyword:"type",params:{type: schema11.properties.states.items.properties.replies.items.properties.transition.type},schema:schema11.properties.states.items.properties.replies.items.properties.transition.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.transition,data:data101}];
return false;
}
if(errors === _errs233){
if((typeof data101 == "number") && (isFinite(data101))){
if(data101 < 0 || isNaN(data101)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/transition",schemaPath:"#/properties/states/items/properties/replies/items/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema11.properties.states.items.properties.replies.items.properties.transition,data:data101}];
return false;
}
}
}
var valid41 = _errs233 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data96.choice !== undefined){
let data102 = data96.choice;
const _errs235 = errors;
if(!(((typeof data102 == "number") && (!(data102 % 1) && !isNaN(data102))) && (isFinite(data102)))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/choice",schemaPath:"#/properties/states/items/properties/replies/items/properties/choice/type",keyword:"type",params:{type: "integer"},schema:schema11.properties.states.items.properties.replies.items.properties.choice.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.choice,data:data102}];
return false;
}
if(errors === _errs235){
if((typeof data102 == "number") && (isFinite(data102))){
if(data102 < 0 || isNaN(data102)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/choice",schemaPath:"#/properties/states/items/properties/replies/items/properties/choice/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema11.properties.states.items.properties.replies.items.properties.choice,data:data102}];
return false;
}
}
}
var valid41 = _errs235 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data96.moment !== undefined){
let data103 = data96.moment;
const _errs237 = errors;
if(errors === _errs237){
if(data103 && typeof data103 == "object" && !Array.isArray(data103)){
const tag0 = data103.kind;
if(typeof tag0 == "string"){
if(tag0 === "now"){
const _errs240 = errors;
if(errors === _errs240){
if(data103 && typeof data103 == "object" && !Array.isArray(data103)){
let missing20;
if((data103.kind === undefined) && (missing20 = "kind")){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/0/required",keyword:"required",params:{missingProperty: missing20},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[0].required,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[0],data:data103}];
return false;
}
else {
if(data103.kind !== undefined){
let data104 = data103.kind;
if("now" !== data104){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/kind",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/0/properties/kind/const",keyword:"const",params:{allowedValue: "now"},schema:"now",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[0].properties.kind,data:data104}];
return false;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/0/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[0].type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[0],data:data103}];
return false;
}
}
}
else if(tag0 === "at"){
const _errs243 = errors;
if(errors === _errs243){
if(data103 && typeof data103 == "object" && !Array.isArray(data103)){
let missing21;
if(((data103.kind === undefined) && (missing21 = "kind")) || ((data103.at === undefined) && (missing21 = "at"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/1/required",keyword:"required",params:{missingProperty: missing21},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].required,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1],data:data103}];
return false;
}
else {
if(data103.kind !== undefined){
let data105 = data103.kind;
const _errs245 = errors;
if("at" !== data105){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/kind",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/1/properties/kind/const",keyword:"const",params:{allowedValue: "at"},schema:"at",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].properties.kind,data:data105}];
return false;
}
var valid46 = _errs245 === errors;
}
else {
var valid46 = true;
}
if(valid46){
if(data103.at !== undefined){
let data106 = data103.at;
const _errs246 = errors;
if(errors === _errs246){
if(typeof data106 === "string"){
if(!pattern0.test(data106)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/1/properties/at/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].properties.at,data:data106}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/1/properties/at/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].properties.at.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].properties.at,data:data106}];
return false;
}
}
var valid46 = _errs246 === errors;
}
else {
var valid46 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/1/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1],data:data103}];
return false;
}
}
}
else if(tag0 === "before"){
const _errs248 = errors;
if(errors === _errs248){
if(data103 && typeof data103 == "object" && !Array.isArray(data103)){
let missing22;
if(((((data103.kind === undefined) && (missing22 = "kind")) || ((data103.at === undefined) && (missing22 = "at"))) || ((data103.room === undefined) && (missing22 = "room"))) || ((data103.pace === undefined) && (missing22 = "pace"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/required",keyword:"required",params:{missingProperty: missing22},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].required,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2],data:data103}];
return false;
}
else {
if(data103.kind !== undefined){
let data107 = data103.kind;
const _errs250 = errors;
if(!((data107 === "before") || (data107 === "after"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/kind",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/kind/enum",keyword:"enum",params:{allowedValues: schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind.enum},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind.enum,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind,data:data107}];
return false;
}
var valid48 = _errs250 === errors;
}
else {
var valid48 = true;
}
if(valid48){
if(data103.at !== undefined){
let data108 = data103.at;
const _errs251 = errors;
if(errors === _errs251){
if(typeof data108 === "string"){
if(!pattern0.test(data108)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/at/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at,data:data108}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/at/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at,data:data108}];
return false;
}
}
var valid48 = _errs251 === errors;
}
else {
var valid48 = true;
}
if(valid48){
if(data103.room !== undefined){
let data109 = data103.room;
const _errs253 = errors;
if(errors === _errs253){
if(typeof data109 === "string"){
if(!pattern0.test(data109)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/room",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/room/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room,data:data109}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/room",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/room/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room,data:data109}];
return false;
}
}
var valid48 = _errs253 === errors;
}
else {
var valid48 = true;
}
if(valid48){
if(data103.pace !== undefined){
let data110 = data103.pace;
const _errs255 = errors;
if(errors === _errs255){
if(typeof data110 === "string"){
if(!pattern0.test(data110)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/pace",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/pace/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace,data:data110}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/pace",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/pace/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace,data:data110}];
return false;
}
}
var valid48 = _errs255 === errors;
}
else {
var valid48 = true;
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2],data:data103}];
return false;
}
}
}
else if(tag0 === "after"){
const _errs257 = errors;
if(errors === _errs257){
if(data103 && typeof data103 == "object" && !Array.isArray(data103)){
let missing23;
if(((((data103.kind === undefined) && (missing23 = "kind")) || ((data103.at === undefined) && (missing23 = "at"))) || ((data103.room === undefined) && (missing23 = "room"))) || ((data103.pace === undefined) && (missing23 = "pace"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/required",keyword:"required",params:{missingProperty: missing23},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].required,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2],data:data103}];
return false;
}
else {
if(data103.kind !== undefined){
let data111 = data103.kind;
const _errs259 = errors;
if(!((data111 === "before") || (data111 === "after"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/kind",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/kind/enum",keyword:"enum",params:{allowedValues: schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind.enum},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind.enum,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind,data:data111}];
return false;
}
var valid50 = _errs259 === errors;
}
else {
var valid50 = true;
}
if(valid50){
if(data103.at !== undefined){
let data112 = data103.at;
const _errs260 = errors;
if(errors === _errs260){
if(typeof data112 === "string"){
if(!pattern0.test(data112)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/at/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at,data:data112}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/at/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at,data:data112}];
return false;
}
}
var valid50 = _errs260 === errors;
}
else {
var valid50 = true;
}
if(valid50){
if(data103.room !== undefined){
let data113 = data103.room;
const _errs262 = errors;
if(errors === _errs262){
if(typeof data113 === "string"){
if(!pattern0.test(data113)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/room",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/room/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room,data:data113}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/room",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/room/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room,data:data113}];
return false;
}
}
var valid50 = _errs262 === errors;
}
else {
var valid50 = true;
}
if(valid50){
if(data103.pace !== undefined){
let data114 = data103.pace;
const _errs264 = errors;
if(errors === _errs264){
if(typeof data114 === "string"){
if(!pattern0.test(data114)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/pace",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/pace/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace,data:data114}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/pace",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/pace/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace,data:data114}];
return false;
}
}
var valid50 = _errs264 === errors;
}
else {
var valid50 = true;
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2],data:data103}];
return false;
}
}
}
else if(tag0 === "late"){
const _errs266 = errors;
if(errors === _errs266){
if(data103 && typeof data103 == "object" && !Array.isArray(data103)){
let missing24;
if((((data103.kind === undefined) && (missing24 = "kind")) || ((data103.after === undefined) && (missing24 = "after"))) || ((data103.rest === undefined) && (missing24 = "rest"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/required",keyword:"required",params:{missingProperty: missing24},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].required,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3],data:data103}];
return false;
}
else {
if(data103.kind !== undefined){
let data115 = data103.kind;
const _errs268 = errors;
if("late" !== data115){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/kind",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/properties/kind/const",keyword:"const",params:{allowedValue: "late"},schema:"late",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.kind,data:data115}];
return false;
}
var valid52 = _errs268 === errors;
}
else {
var valid52 = true;
}
if(valid52){
if(data103.after !== undefined){
let data116 = data103.after;
const _errs269 = errors;
if(errors === _errs269){
if(typeof data116 === "string"){
if(!pattern0.test(data116)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/after",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/properties/after/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.after,data:data116}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/after",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/properties/after/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.after.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.after,data:data116}];
return false;
}
}
var valid52 = _errs269 === errors;
}
else {
var valid52 = true;
}
if(valid52){
if(data103.rest !== undefined){
let data117 = data103.rest;
const _errs271 = errors;
if(errors === _errs271){
if(typeof data117 === "string"){
if(!pattern0.test(data117)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/rest",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/properties/rest/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.rest,data:data117}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/rest",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/properties/rest/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.rest.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.rest,data:data117}];
return false;
}
}
var valid52 = _errs271 === errors;
}
else {
var valid52 = true;
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3],data:data103}];
return false;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/discriminator",keyword:"discriminator",params:{error: "mapping", tag: "kind", tagValue: tag0},schema:schema11.properties.states.items.properties.replies.items.properties.moment.discriminator,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment,data:data103}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/discriminator",keyword:"discriminator",params:{error: "tag", tag: "kind", tagValue: tag0},schema:schema11.properties.states.items.properties.replies.items.properties.moment.discriminator,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment,data:data103}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment,data:data103}];
return false;
}
}
var valid41 = _errs237 === errors;
}
else {
var valid41 = true;
}
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9,schemaPath:"#/properties/states/items/properties/replies/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.type,parentSchema:schema11.properties.states.items.properties.replies.items,data:data96}];
return false;
}
}
var valid40 = _errs223 === errors;
if(!valid40){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies",schemaPath:"#/properties/states/items/properties/replies/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.replies.type,parentSchema:schema11.properties.states.items.properties.replies,data:data95}];
return false;
}
}
var valid14 = _errs221 === errors;
}
else {
var valid14 = true;
}
}
}
}
}
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1,schemaPath:"#/properties/states/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.type,parentSchema:schema11.properties.states.items,data:data24}];
return false;
}
}
var valid13 = _errs65 === errors;
if(!valid13){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states",schemaPath:"#/properties/states/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.type,parentSchema:schema11.properties.states,data:data23}];
return false;
}
}
var valid0 = _errs63 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema11.type,parentSchema:schema11,data}];
return false;
}
}
validate10.errors = vErrors;
return errors === 0;
}

export const validateRules: ValidateFunction = validate11;
const schema12 = {"type":"object","required":["version","kind","clocks","start","controller","states"],"properties":{"version":{"const":1},"kind":{"const":"rules"},"clocks":{"type":"array","items":{"type":"string"}},"start":{"type":"object","required":["location","variables","clocks","cost"],"properties":{"location":{"type":"string"},"variables":{"type":"object","additionalProperties":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"boolean"}]}},"clocks":{"type":"object","additionalProperties":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"boolean"}]}},"cost":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"bound":{"anyOf":[{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"null"}]},"controller":{"type":"object","required":["promise","basis","epsilon"],"properties":{"promise":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"basis":{"enum":["value","upper","bound"]},"epsilon":{"type":"string","pattern":"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"states":{"type":"array","items":{"type":"object","required":["location","variables","rate","transitions","rules"],"properties":{"forced":{"const":true},"location":{"type":"string"},"variables":{"type":"object","additionalProperties":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"boolean"}]}},"rate":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"finalCost":{"anyOf":[{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"null"}]},"transitions":{"type":"array","items":{"type":"object","required":["line","by","to","cost","resets"],"properties":{"transition":{"type":["integer","null"],"minimum":0},"edges":{"type":"array","items":{"type":"object","required":["process","from","to","line"],"properties":{"process":{"type":"string"},"from":{"type":"string"},"to":{"type":"string"},"line":{"type":"integer","minimum":1}}}},"channel":{"type":"string"},"name":{"type":["string","null"]},"line":{"type":"integer","minimum":1},"by":{"enum":["controller","environment"]},"to":{"type":"object","required":["location","variables"],"properties":{"forced":{"const":true},"location":{"type":"string"},"variables":{"type":"object","additionalProperties":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"boolean"}]}}}},"cost":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"resets":{"type":"array","items":{"type":"string"}}}}},"rules":{"type":"array","items":{"type":"object","required":["when","until"],"properties":{"when":{"type":"array","items":{"type":"object","required":["constant","clocks","budget","strict"],"properties":{"constant":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"clocks":{"type":"array","items":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}},"budget":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"strict":{"type":"boolean"}}}},"until":{"type":"array","items":{"type":"object","required":["constant","clocks","budget","strict"],"properties":{"constant":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"clocks":{"type":"array","items":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}},"budget":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"strict":{"type":"boolean"}}}},"transition":{"type":["integer","null"],"minimum":0},"choice":{"type":"integer","minimum":0}}}}}}}}};

function validate11(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((((((data.version === undefined) && (missing0 = "version")) || ((data.kind === undefined) && (missing0 = "kind"))) || ((data.clocks === undefined) && (missing0 = "clocks"))) || ((data.start === undefined) && (missing0 = "start"))) || ((data.controller === undefined) && (missing0 = "controller"))) || ((data.states === undefined) && (missing0 = "states"))){
validate11.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},schema:schema12.required,parentSchema:schema12,data}];
return false;
}
else {
if(data.version !== undefined){
let data0 = data.version;
const _errs1 = errors;
if(1 !== data0){
validate11.errors = [{instancePath:instancePath+"/version",schemaPath:"#/properties/version/const",keyword:"const",params:{allowedValue: 1},schema:1,parentSchema:schema12.properties.version,data:data0}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.kind !== undefined){
let data1 = data.kind;
const _errs2 = errors;
if("rules" !== data1){
validate11.errors = [{instancePath:instancePath+"/kind",schemaPath:"#/properties/kind/const",keyword:"const",params:{allowedValue: "rules"},schema:"rules",parentSchema:schema12.properties.kind,data:data1}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.clocks !== undefined){
let data2 = data.clocks;
const _errs3 = errors;
if(errors === _errs3){
if(Array.isArray(data2)){
var valid1 = true;
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
let data3 = data2[i0];
const _errs5 = errors;
if(typeof data3 !== "string"){
validate11.errors = [{instancePath:instancePath+"/clocks/" + i0,schemaPath:"#/properties/clocks/items/type",keyword:"type",params:{type: "string"},schema:schema12.properties.clocks.items.type,parentSchema:schema12.properties.clocks.items,data:data3}];
return false;
}
var valid1 = _errs5 === errors;
if(!valid1){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/clocks",schemaPath:"#/properties/clocks/type",keyword:"type",params:{type: "array"},schema:schema12.properties.clocks.type,parentSchema:schema12.properties.clocks,data:data2}];
return false;
}
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.start !== undefined){
let data4 = data.start;
const _errs7 = errors;
if(errors === _errs7){
if(data4 && typeof data4 == "object" && !Array.isArray(data4)){
let missing1;
if(((((data4.location === undefined) && (missing1 = "location")) || ((data4.variables === undefined) && (missing1 = "variables"))) || ((data4.clocks === undefined) && (missing1 = "clocks"))) || ((data4.cost === undefined) && (missing1 = "cost"))){
validate11.errors = [{instancePath:instancePath+"/start",schemaPath:"#/properties/start/required",keyword:"required",params:{missingProperty: missing1},schema:schema12.properties.start.required,parentSchema:schema12.properties.start,data:data4}];
return false;
}
else {
if(data4.location !== undefined){
let data5 = data4.location;
const _errs9 = errors;
if(typeof data5 !== "string"){
validate11.errors = [{instancePath:instancePath+"/start/location",schemaPath:"#/properties/start/properties/location/type",keyword:"type",params:{type: "string"},schema:schema12.properties.start.properties.location.type,parentSchema:schema12.properties.start.properties.location,data:data5}];
return false;
}
var valid2 = _errs9 === errors;
}
else {
var valid2 = true;
}
if(valid2){
if(data4.variables !== undefined){
let data6 = data4.variables;
const _errs11 = errors;
if(errors === _errs11){
if(data6 && typeof data6 == "object" && !Array.isArray(data6)){
for(const key0 in data6){
let data7 = data6[key0];
const _errs14 = errors;
const _errs15 = errors;
let valid4 = false;
const _errs16 = errors;
if(errors === _errs16){
if(typeof data7 === "string"){
if(!pattern0.test(data7)){
const err0 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.start.properties.variables.additionalProperties.anyOf[0],data:data7};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
else {
const err1 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema12.properties.start.properties.variables.additionalProperties.anyOf[0].type,parentSchema:schema12.properties.start.properties.variables.additionalProperties.anyOf[0],data:data7};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
var _valid0 = _errs16 === errors;
valid4 = valid4 || _valid0;
if(!valid4){
const _errs18 = errors;
if(typeof data7 !== "boolean"){
const err2 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.start.properties.variables.additionalProperties.anyOf[1].type,parentSchema:schema12.properties.start.properties.variables.additionalProperties.anyOf[1],data:data7};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
var _valid0 = _errs18 === errors;
valid4 = valid4 || _valid0;
}
if(!valid4){
const err3 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf",keyword:"anyOf",params:{},schema:schema12.properties.start.properties.variables.additionalProperties.anyOf,parentSchema:schema12.properties.start.properties.variables.additionalProperties,data:data7};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
validate11.errors = vErrors;
return false;
}
else {
errors = _errs15;
if(vErrors !== null){
if(_errs15){
vErrors.length = _errs15;
}
else {
vErrors = null;
}
}
}
var valid3 = _errs14 === errors;
if(!valid3){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/start/variables",schemaPath:"#/properties/start/properties/variables/type",keyword:"type",params:{type: "object"},schema:schema12.properties.start.properties.variables.type,parentSchema:schema12.properties.start.properties.variables,data:data6}];
return false;
}
}
var valid2 = _errs11 === errors;
}
else {
var valid2 = true;
}
if(valid2){
if(data4.clocks !== undefined){
let data8 = data4.clocks;
const _errs20 = errors;
if(errors === _errs20){
if(data8 && typeof data8 == "object" && !Array.isArray(data8)){
for(const key1 in data8){
let data9 = data8[key1];
const _errs23 = errors;
const _errs24 = errors;
let valid6 = false;
const _errs25 = errors;
if(errors === _errs25){
if(typeof data9 === "string"){
if(!pattern0.test(data9)){
const err4 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.start.properties.clocks.additionalProperties.anyOf[0],data:data9};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema12.properties.start.properties.clocks.additionalProperties.anyOf[0].type,parentSchema:schema12.properties.start.properties.clocks.additionalProperties.anyOf[0],data:data9};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
var _valid1 = _errs25 === errors;
valid6 = valid6 || _valid1;
if(!valid6){
const _errs27 = errors;
if(typeof data9 !== "boolean"){
const err6 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.start.properties.clocks.additionalProperties.anyOf[1].type,parentSchema:schema12.properties.start.properties.clocks.additionalProperties.anyOf[1],data:data9};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
var _valid1 = _errs27 === errors;
valid6 = valid6 || _valid1;
}
if(!valid6){
const err7 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf",keyword:"anyOf",params:{},schema:schema12.properties.start.properties.clocks.additionalProperties.anyOf,parentSchema:schema12.properties.start.properties.clocks.additionalProperties,data:data9};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
validate11.errors = vErrors;
return false;
}
else {
errors = _errs24;
if(vErrors !== null){
if(_errs24){
vErrors.length = _errs24;
}
else {
vErrors = null;
}
}
}
var valid5 = _errs23 === errors;
if(!valid5){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/start/clocks",schemaPath:"#/properties/start/properties/clocks/type",keyword:"type",params:{type: "object"},schema:schema12.properties.start.properties.clocks.type,parentSchema:schema12.properties.start.properties.clocks,data:data8}];
return false;
}
}
var valid2 = _errs20 === errors;
}
else {
var valid2 = true;
}
if(valid2){
if(data4.cost !== undefined){
let data10 = data4.cost;
const _errs29 = errors;
if(errors === _errs29){
if(typeof data10 === "string"){
if(!pattern2.test(data10)){
validate11.errors = [{instancePath:instancePath+"/start/cost",schemaPath:"#/properties/start/properties/cost/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.start.properties.cost,data:data10}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/start/cost",schemaPath:"#/properties/start/properties/cost/type",keyword:"type",params:{type: "string"},schema:schema12.properties.start.properties.cost.type,parentSchema:schema12.properties.start.properties.cost,data:data10}];
return false;
}
}
var valid2 = _errs29 === errors;
}
else {
var valid2 = true;
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/start",schemaPath:"#/properties/start/type",keyword:"type",params:{type: "object"},schema:schema12.properties.start.type,parentSchema:schema12.properties.start,data:data4}];
return false;
}
}
var valid0 = _errs7 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.bound !== undefined){
let data11 = data.bound;
const _errs31 = errors;
const _errs32 = errors;
let valid7 = false;
const _errs33 = errors;
if(errors === _errs33){
if(typeof data11 === "string"){
if(!pattern2.test(data11)){
const err8 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.bound.anyOf[0],data:data11};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
else {
const err9 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema12.properties.bound.anyOf[0].type,parentSchema:schema12.properties.bound.anyOf[0],data:data11};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
var _valid2 = _errs33 === errors;
valid7 = valid7 || _valid2;
if(!valid7){
const _errs35 = errors;
if(data11 !== null){
const err10 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema12.properties.bound.anyOf[1].type,parentSchema:schema12.properties.bound.anyOf[1],data:data11};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
var _valid2 = _errs35 === errors;
valid7 = valid7 || _valid2;
}
if(!valid7){
const err11 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf",keyword:"anyOf",params:{},schema:schema12.properties.bound.anyOf,parentSchema:schema12.properties.bound,data:data11};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
validate11.errors = vErrors;
return false;
}
else {
errors = _errs32;
if(vErrors !== null){
if(_errs32){
vErrors.length = _errs32;
}
else {
vErrors = null;
}
}
}
var valid0 = _errs31 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.controller !== undefined){
let data12 = data.controller;
const _errs37 = errors;
if(errors === _errs37){
if(data12 && typeof data12 == "object" && !Array.isArray(data12)){
let missing2;
if((((data12.promise === undefined) && (missing2 = "promise")) || ((data12.basis === undefined) && (missing2 = "basis"))) || ((data12.epsilon === undefined) && (missing2 = "epsilon"))){
validate11.errors = [{instancePath:instancePath+"/controller",schemaPath:"#/properties/controller/required",keyword:"required",params:{missingProperty: missing2},schema:schema12.properties.controller.required,parentSchema:schema12.properties.controller,data:data12}];
return false;
}
else {
if(data12.promise !== undefined){
let data13 = data12.promise;
const _errs39 = errors;
if(errors === _errs39){
if(typeof data13 === "string"){
if(!pattern0.test(data13)){
validate11.errors = [{instancePath:instancePath+"/controller/promise",schemaPath:"#/properties/controller/properties/promise/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.controller.properties.promise,data:data13}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/controller/promise",schemaPath:"#/properties/controller/properties/promise/type",keyword:"type",params:{type: "string"},schema:schema12.properties.controller.properties.promise.type,parentSchema:schema12.properties.controller.properties.promise,data:data13}];
return false;
}
}
var valid8 = _errs39 === errors;
}
else {
var valid8 = true;
}
if(valid8){
if(data12.basis !== undefined){
let data14 = data12.basis;
const _errs41 = errors;
if(!(((data14 === "value") || (data14 === "upper")) || (data14 === "bound"))){
validate11.errors = [{instancePath:instancePath+"/controller/basis",schemaPath:"#/properties/controller/properties/basis/enum",keyword:"enum",params:{allowedValues: schema12.properties.controller.properties.basis.enum},schema:schema12.properties.controller.properties.basis.enum,parentSchema:schema12.properties.controller.properties.basis,data:data14}];
return false;
}
var valid8 = _errs41 === errors;
}
else {
var valid8 = true;
}
if(valid8){
if(data12.epsilon !== undefined){
let data15 = data12.epsilon;
const _errs42 = errors;
if(errors === _errs42){
if(typeof data15 === "string"){
if(!pattern5.test(data15)){
validate11.errors = [{instancePath:instancePath+"/controller/epsilon",schemaPath:"#/properties/controller/properties/epsilon/pattern",keyword:"pattern",params:{pattern: "^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.controller.properties.epsilon,data:data15}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/controller/epsilon",schemaPath:"#/properties/controller/properties/epsilon/type",keyword:"type",params:{type: "string"},schema:schema12.properties.controller.properties.epsilon.type,parentSchema:schema12.properties.controller.properties.epsilon,data:data15}];
return false;
}
}
var valid8 = _errs42 === errors;
}
else {
var valid8 = true;
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/controller",schemaPath:"#/properties/controller/type",keyword:"type",params:{type: "object"},schema:schema12.properties.controller.type,parentSchema:schema12.properties.controller,data:data12}];
return false;
}
}
var valid0 = _errs37 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.states !== undefined){
let data16 = data.states;
const _errs44 = errors;
if(errors === _errs44){
if(Array.isArray(data16)){
var valid9 = true;
const len1 = data16.length;
for(let i1=0; i1<len1; i1++){
let data17 = data16[i1];
const _errs46 = errors;
if(errors === _errs46){
if(data17 && typeof data17 == "object" && !Array.isArray(data17)){
let missing3;
if((((((data17.location === undefined) && (missing3 = "location")) || ((data17.variables === undefined) && (missing3 = "variables"))) || ((data17.rate === undefined) && (missing3 = "rate"))) || ((data17.transitions === undefined) && (missing3 = "transitions"))) || ((data17.rules === undefined) && (missing3 = "rules"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1,schemaPath:"#/properties/states/items/required",keyword:"required",params:{missingProperty: missing3},schema:schema12.properties.states.items.required,parentSchema:schema12.properties.states.items,data:data17}];
return false;
}
else {
if(data17.forced !== undefined){
let data18 = data17.forced;
const _errs48 = errors;
if(true !== data18){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/forced",schemaPath:"#/properties/states/items/properties/forced/const",keyword:"const",params:{allowedValue: true},schema:true,parentSchema:schema12.properties.states.items.properties.forced,data:data18}];
return false;
}
var valid10 = _errs48 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data17.location !== undefined){
let data19 = data17.location;
const _errs49 = errors;
if(typeof data19 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/location",schemaPath:"#/properties/states/items/properties/location/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.location.type,parentSchema:schema12.properties.states.items.properties.location,data:data19}];
return false;
}
var valid10 = _errs49 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data17.variables !== undefined){
let data20 = data17.variables;
const _errs51 = errors;
if(errors === _errs51){
if(data20 && typeof data20 == "object" && !Array.isArray(data20)){
for(const key2 in data20){
let data21 = data20[key2];
const _errs54 = errors;
const _errs55 = errors;
let valid12 = false;
const _errs56 = errors;
if(errors === _errs56){
if(typeof data21 === "string"){
if(!pattern0.test(data21)){
const err12 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.variables.additionalProperties.anyOf[0],data:data21};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
else {
const err13 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.variables.additionalProperties.anyOf[0].type,parentSchema:schema12.properties.states.items.properties.variables.additionalProperties.anyOf[0],data:data21};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
var _valid3 = _errs56 === errors;
valid12 = valid12 || _valid3;
if(!valid12){
const _errs58 = errors;
if(typeof data21 !== "boolean"){
const err14 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.states.items.properties.variables.additionalProperties.anyOf[1].type,parentSchema:schema12.properties.states.items.properties.variables.additionalProperties.anyOf[1],data:data21};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
var _valid3 = _errs58 === errors;
valid12 = valid12 || _valid3;
}
if(!valid12){
const err15 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf",keyword:"anyOf",params:{},schema:schema12.properties.states.items.properties.variables.additionalProperties.anyOf,parentSchema:schema12.properties.states.items.properties.variables.additionalProperties,data:data21};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
validate11.errors = vErrors;
return false;
}
else {
errors = _errs55;
if(vErrors !== null){
if(_errs55){
vErrors.length = _errs55;
}
else {
vErrors = null;
}
}
}
var valid11 = _errs54 === errors;
if(!valid11){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/variables",schemaPath:"#/properties/states/items/properties/variables/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.variables.type,parentSchema:schema12.properties.states.items.properties.variables,data:data20}];
return false;
}
}
var valid10 = _errs51 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data17.rate !== undefined){
let data22 = data17.rate;
const _errs60 = errors;
if(errors === _errs60){
if(typeof data22 === "string"){
if(!pattern2.test(data22)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rate",schemaPath:"#/properties/states/items/properties/rate/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rate,data:data22}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rate",schemaPath:"#/properties/states/items/properties/rate/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rate.type,parentSchema:schema12.properties.states.items.properties.rate,data:data22}];
return false;
}
}
var valid10 = _errs60 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data17.finalCost !== undefined){
let data23 = data17.finalCost;
const _errs62 = errors;
const _errs63 = errors;
let valid13 = false;
const _errs64 = errors;
if(errors === _errs64){
if(typeof data23 === "string"){
if(!pattern2.test(data23)){
const err16 = {instancePath:instancePath+"/states/" + i1+"/finalCost",schemaPath:"#/properties/states/items/properties/finalCost/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.finalCost.anyOf[0],data:data23};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
else {
const err17 = {instancePath:instancePath+"/states/" + i1+"/finalCost",schemaPath:"#/properties/states/items/properties/finalCost/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.finalCost.anyOf[0].type,parentSchema:schema12.properties.states.items.properties.finalCost.anyOf[0],data:data23};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
var _valid4 = _errs64 === errors;
valid13 = valid13 || _valid4;
if(!valid13){
const _errs66 = errors;
if(data23 !== null){
const err18 = {instancePath:instancePath+"/states/" + i1+"/finalCost",schemaPath:"#/properties/states/items/properties/finalCost/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema12.properties.states.items.properties.finalCost.anyOf[1].type,parentSchema:schema12.properties.states.items.properties.finalCost.anyOf[1],data:data23};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
var _valid4 = _errs66 === errors;
valid13 = valid13 || _valid4;
}
if(!valid13){
const err19 = {instancePath:instancePath+"/states/" + i1+"/finalCost",schemaPath:"#/properties/states/items/properties/finalCost/anyOf",keyword:"anyOf",params:{},schema:schema12.properties.states.items.properties.finalCost.anyOf,parentSchema:schema12.properties.states.items.properties.finalCost,data:data23};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
validate11.errors = vErrors;
return false;
}
else {
errors = _errs63;
if(vErrors !== null){
if(_errs63){
vErrors.length = _errs63;
}
else {
vErrors = null;
}
}
}
var valid10 = _errs62 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data17.transitions !== undefined){
let data24 = data17.transitions;
const _errs68 = errors;
if(errors === _errs68){
if(Array.isArray(data24)){
var valid14 = true;
const len2 = data24.length;
for(let i2=0; i2<len2; i2++){
let data25 = data24[i2];
const _errs70 = errors;
if(errors === _errs70){
if(data25 && typeof data25 == "object" && !Array.isArray(data25)){
let missing4;
if((((((data25.line === undefined) && (missing4 = "line")) || ((data25.by === undefined) && (missing4 = "by"))) || ((data25.to === undefined) && (missing4 = "to"))) || ((data25.cost === undefined) && (missing4 = "cost"))) || ((data25.resets === undefined) && (missing4 = "resets"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2,schemaPath:"#/properties/states/items/properties/transitions/items/required",keyword:"required",params:{missingProperty: missing4},schema:schema12.properties.states.items.properties.transitions.items.required,parentSchema:schema12.properties.states.items.properties.transitions.items,data:data25}];
return false;
}
else {
if(data25.transition !== undefined){
let data26 = data25.transition;
const _errs72 = errors;
if((!(((typeof data26 == "number") && (!(data26 % 1) && !isNaN(data26))) && (isFinite(data26)))) && (data26 !== null)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/transition",schemaPath:"#/properties/states/items/properties/transitions/items/properties/transition/type",keyword:"type",params:{type: schema12.properties.states.items.properties.transitions.items.properties.transition.type},schema:schema12.properties.states.items.properties.transitions.items.properties.transition.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.transition,data:data26}];
return false;
}
if(errors === _errs72){
if((typeof data26 == "number") && (isFinite(data26))){
if(data26 < 0 || isNaN(data26)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/transition",schemaPath:"#/properties/states/items/properties/transitions/items/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.transition,data:data26}];
return false;
}
}
}
var valid15 = _errs72 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data25.edges !== undefined){
let data27 = data25.edges;
const _errs74 = errors;
if(errors === _errs74){
if(Array.isArray(data27)){
var valid16 = true;
const len3 = data27.length;
for(let i3=0; i3<len3; i3++){
let data28 = data27[i3];
const _errs76 = errors;
if(errors === _errs76){
if(data28 && typeof data28 == "object" && !Array.isArray(data28)){
let missing5;
if(((((data28.process === undefined) && (missing5 = "process")) || ((data28.from === undefined) && (missing5 = "from"))) || ((data28.to === undefined) && (missing5 = "to"))) || ((data28.line === undefined) && (missing5 = "line"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3,schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/required",keyword:"required",params:{missingProperty: missing5},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.required,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items,data:data28}];
return false;
}
else {
if(data28.process !== undefined){
let data29 = data28.process;
const _errs78 = errors;
if(typeof data29 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/process",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/process/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.process.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.process,data:data29}];
return false;
}
var valid17 = _errs78 === errors;
}
else {
var valid17 = true;
}
if(valid17){
if(data28.from !== undefined){
let data30 = data28.from;
const _errs80 = errors;
if(typeof data30 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/from",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.from.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.from,data:data30}];
return false;
}
var valid17 = _errs80 === errors;
}
else {
var valid17 = true;
}
if(valid17){
if(data28.to !== undefined){
let data31 = data28.to;
const _errs82 = errors;
if(typeof data31 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.to.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.to,data:data31}];
return false;
}
var valid17 = _errs82 === errors;
}
else {
var valid17 = true;
}
if(valid17){
if(data28.line !== undefined){
let data32 = data28.line;
const _errs84 = errors;
if(!(((typeof data32 == "number") && (!(data32 % 1) && !isNaN(data32))) && (isFinite(data32)))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/line/type",keyword:"type",params:{type: "integer"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.line.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.line,data:data32}];
return false;
}
if(errors === _errs84){
if((typeof data32 == "number") && (isFinite(data32))){
if(data32 < 1 || isNaN(data32)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.line,data:data32}];
return false;
}
}
}
var valid17 = _errs84 === errors;
}
else {
var valid17 = true;
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3,schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items,data:data28}];
return false;
}
}
var valid16 = _errs76 === errors;
if(!valid16){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges,data:data27}];
return false;
}
}
var valid15 = _errs74 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data25.channel !== undefined){
let data33 = data25.channel;
const _errs86 = errors;
if(typeof data33 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/channel",schemaPath:"#/properties/states/items/properties/transitions/items/properties/channel/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.channel.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.channel,data:data33}];
return false;
}
var valid15 = _errs86 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data25.name !== undefined){
let data34 = data25.name;
const _errs88 = errors;
if((typeof data34 !== "string") && (data34 !== null)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/name",schemaPath:"#/properties/states/items/properties/transitions/items/properties/name/type",keyword:"type",params:{type: schema12.properties.states.items.properties.transitions.items.properties.name.type},schema:schema12.properties.states.items.properties.transitions.items.properties.name.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.name,data:data34}];
return false;
}
var valid15 = _errs88 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data25.line !== undefined){
let data35 = data25.line;
const _errs90 = errors;
if(!(((typeof data35 == "number") && (!(data35 % 1) && !isNaN(data35))) && (isFinite(data35)))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/line/type",keyword:"type",params:{type: "integer"},schema:schema12.properties.states.items.properties.transitions.items.properties.line.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.line,data:data35}];
return false;
}
if(errors === _errs90){
if((typeof data35 == "number") && (isFinite(data35))){
if(data35 < 1 || isNaN(data35)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.line,data:data35}];
return false;
}
}
}
var valid15 = _errs90 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data25.by !== undefined){
let data36 = data25.by;
const _errs92 = errors;
if(!((data36 === "controller") || (data36 === "environment"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/by",schemaPath:"#/properties/states/items/properties/transitions/items/properties/by/enum",keyword:"enum",params:{allowedValues: schema12.properties.states.items.properties.transitions.items.properties.by.enum},schema:schema12.properties.states.items.properties.transitions.items.properties.by.enum,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.by,data:data36}];
return false;
}
var valid15 = _errs92 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data25.to !== undefined){
let data37 = data25.to;
const _errs93 = errors;
if(errors === _errs93){
if(data37 && typeof data37 == "object" && !Array.isArray(data37)){
let missing6;
if(((data37.location === undefined) && (missing6 = "location")) || ((data37.variables === undefined) && (missing6 = "variables"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/required",keyword:"required",params:{missingProperty: missing6},schema:schema12.properties.states.items.properties.transitions.items.properties.to.required,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to,data:data37}];
return false;
}
else {
if(data37.forced !== undefined){
let data38 = data37.forced;
const _errs95 = errors;
if(true !== data38){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/forced",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/forced/const",keyword:"const",params:{allowedValue: true},schema:true,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.forced,data:data38}];
return false;
}
var valid18 = _errs95 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data37.location !== undefined){
let data39 = data37.location;
const _errs96 = errors;
if(typeof data39 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/location",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/location/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.location.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.location,data:data39}];
return false;
}
var valid18 = _errs96 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data37.variables !== undefined){
let data40 = data37.variables;
const _errs98 = errors;
if(errors === _errs98){
if(data40 && typeof data40 == "object" && !Array.isArray(data40)){
for(const key3 in data40){
let data41 = data40[key3];
const _errs101 = errors;
const _errs102 = errors;
let valid20 = false;
const _errs103 = errors;
if(errors === _errs103){
if(typeof data41 === "string"){
if(!pattern0.test(data41)){
const err20 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[0],data:data41};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
else {
const err21 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[0].type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[0],data:data41};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
var _valid5 = _errs103 === errors;
valid20 = valid20 || _valid5;
if(!valid20){
const _errs105 = errors;
if(typeof data41 !== "boolean"){
const err22 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[1].type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[1],data:data41};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
var _valid5 = _errs105 === errors;
valid20 = valid20 || _valid5;
}
if(!valid20){
const err23 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf",keyword:"anyOf",params:{},schema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties,data:data41};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
validate11.errors = vErrors;
return false;
}
else {
errors = _errs102;
if(vErrors !== null){
if(_errs102){
vErrors.length = _errs102;
}
else {
vErrors = null;
}
}
}
var valid19 = _errs101 === errors;
if(!valid19){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/variables",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables,data:data40}];
return false;
}
}
var valid18 = _errs98 === errors;
}
else {
var valid18 = true;
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.transitions.items.properties.to.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to,data:data37}];
return false;
}
}
var valid15 = _errs93 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data25.cost !== undefined){
let data42 = data25.cost;
const _errs107 = errors;
if(errors === _errs107){
if(typeof data42 === "string"){
if(!pattern2.test(data42)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/cost",schemaPath:"#/properties/states/items/properties/transitions/items/properties/cost/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.transitions.items.properties.cost,data:data42}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/cost",schemaPath:"#/properties/states/items/properties/transitions/items/properties/cost/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.cost.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.cost,data:data42}];
return false;
}
}
var valid15 = _errs107 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data25.resets !== undefined){
let data43 = data25.resets;
const _errs109 = errors;
if(errors === _errs109){
if(Array.isArray(data43)){
var valid21 = true;
const len4 = data43.length;
for(let i4=0; i4<len4; i4++){
let data44 = data43[i4];
const _errs111 = errors;
if(typeof data44 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/resets/" + i4,schemaPath:"#/properties/states/items/properties/transitions/items/properties/resets/items/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.resets.items.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.resets.items,data:data44}];
return false;
}
var valid21 = _errs111 === errors;
if(!valid21){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/resets",schemaPath:"#/properties/states/items/properties/transitions/items/properties/resets/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.transitions.items.properties.resets.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.resets,data:data43}];
return false;
}
}
var valid15 = _errs109 === errors;
}
else {
var valid15 = true;
}
}
}
}
}
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2,schemaPath:"#/properties/states/items/properties/transitions/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.transitions.items.type,parentSchema:schema12.properties.states.items.properties.transitions.items,data:data25}];
return false;
}
}
var valid14 = _errs70 === errors;
if(!valid14){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions",schemaPath:"#/properties/states/items/properties/transitions/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.transitions.type,parentSchema:schema12.properties.states.items.properties.transitions,data:data24}];
return false;
}
}
var valid10 = _errs68 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data17.rules !== undefined){
let data45 = data17.rules;
const _errs113 = errors;
if(errors === _errs113){
if(Array.isArray(data45)){
var valid22 = true;
const len5 = data45.length;
for(let i5=0; i5<len5; i5++){
let data46 = data45[i5];
const _errs115 = errors;
if(errors === _errs115){
if(data46 && typeof data46 == "object" && !Array.isArray(data46)){
let missing7;
if(((data46.when === undefined) && (missing7 = "when")) || ((data46.until === undefined) && (missing7 = "until"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5,schemaPath:"#/properties/states/items/properties/rules/items/required",keyword:"required",params:{missingProperty: missing7},schema:schema12.properties.states.items.properties.rules.items.required,parentSchema:schema12.properties.states.items.properties.rules.items,data:data46}];
return false;
}
else {
if(data46.when !== undefined){
let data47 = data46.when;
const _errs117 = errors;
if(errors === _errs117){
if(Array.isArray(data47)){
var valid24 = true;
const len6 = data47.length;
for(let i6=0; i6<len6; i6++){
let data48 = data47[i6];
const _errs119 = errors;
if(errors === _errs119){
if(data48 && typeof data48 == "object" && !Array.isArray(data48)){
let missing8;
if(((((data48.constant === undefined) && (missing8 = "constant")) || ((data48.clocks === undefined) && (missing8 = "clocks"))) || ((data48.budget === undefined) && (missing8 = "budget"))) || ((data48.strict === undefined) && (missing8 = "strict"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6,schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/required",keyword:"required",params:{missingProperty: missing8},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.required,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items,data:data48}];
return false;
}
else {
if(data48.constant !== undefined){
let data49 = data48.constant;
const _errs121 = errors;
if(errors === _errs121){
if(typeof data49 === "string"){
if(!pattern2.test(data49)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/constant",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/constant/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.constant,data:data49}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/constant",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/constant/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.constant.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.constant,data:data49}];
return false;
}
}
var valid25 = _errs121 === errors;
}
else {
var valid25 = true;
}
if(valid25){
if(data48.clocks !== undefined){
let data50 = data48.clocks;
const _errs123 = errors;
if(errors === _errs123){
if(Array.isArray(data50)){
var valid26 = true;
const len7 = data50.length;
for(let i7=0; i7<len7; i7++){
let data51 = data50[i7];
const _errs125 = errors;
if(errors === _errs125){
if(typeof data51 === "string"){
if(!pattern2.test(data51)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/clocks/" + i7,schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/clocks/items/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.clocks.items,data:data51}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/clocks/" + i7,schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/clocks/items/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.clocks.items.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.clocks.items,data:data51}];
return false;
}
}
var valid26 = _errs125 === errors;
if(!valid26){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/clocks",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/clocks/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.clocks.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.clocks,data:data50}];
return false;
}
}
var valid25 = _errs123 === errors;
}
else {
var valid25 = true;
}
if(valid25){
if(data48.budget !== undefined){
let data52 = data48.budget;
const _errs127 = errors;
if(errors === _errs127){
if(typeof data52 === "string"){
if(!pattern2.test(data52)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/budget",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/budget/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.budget,data:data52}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/budget",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/budget/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.budget.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.budget,data:data52}];
return false;
}
}
var valid25 = _errs127 === errors;
}
else {
var valid25 = true;
}
if(valid25){
if(data48.strict !== undefined){
let data53 = data48.strict;
const _errs129 = errors;
if(typeof data53 !== "boolean"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/strict",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/strict/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.strict.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.strict,data:data53}];
return false;
}
var valid25 = _errs129 === errors;
}
else {
var valid25 = true;
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6,schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items,data:data48}];
return false;
}
}
var valid24 = _errs119 === errors;
if(!valid24){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.rules.items.properties.when.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when,data:data47}];
return false;
}
}
var valid23 = _errs117 === errors;
}
else {
var valid23 = true;
}
if(valid23){
if(data46.until !== undefined){
let data54 = data46.until;
const _errs131 = errors;
if(errors === _errs131){
if(Array.isArray(data54)){
var valid27 = true;
const len8 = data54.length;
for(let i8=0; i8<len8; i8++){
let data55 = data54[i8];
const _errs133 = errors;
if(errors === _errs133){
if(data55 && typeof data55 == "object" && !Array.isArray(data55)){
let missing9;
if(((((data55.constant === undefined) && (missing9 = "constant")) || ((data55.clocks === undefined) && (missing9 = "clocks"))) || ((data55.budget === undefined) && (missing9 = "budget"))) || ((data55.strict === undefined) && (missing9 = "strict"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8,schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/required",keyword:"required",params:{missingProperty: missing9},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.required,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items,data:data55}];
return false;
}
else {
if(data55.constant !== undefined){
let data56 = data55.constant;
const _errs135 = errors;
if(errors === _errs135){
if(typeof data56 === "string"){
if(!pattern2.test(data56)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/constant",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/constant/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.constant,data:data56}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/constant",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/constant/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.constant.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.constant,data:data56}];
return false;
}
}
var valid28 = _errs135 === errors;
}
else {
var valid28 = true;
}
if(valid28){
if(data55.clocks !== undefined){
let data57 = data55.clocks;
const _errs137 = errors;
if(errors === _errs137){
if(Array.isArray(data57)){
var valid29 = true;
const len9 = data57.length;
for(let i9=0; i9<len9; i9++){
let data58 = data57[i9];
const _errs139 = errors;
if(errors === _errs139){
if(typeof data58 === "string"){
if(!pattern2.test(data58)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/clocks/" + i9,schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/clocks/items/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.clocks.items,data:data58}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/clocks/" + i9,schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/clocks/items/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.clocks.items.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.clocks.items,data:data58}];
return false;
}
}
var valid29 = _errs139 === errors;
if(!valid29){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/clocks",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/clocks/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.clocks.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.clocks,data:data57}];
return false;
}
}
var valid28 = _errs137 === errors;
}
else {
var valid28 = true;
}
if(valid28){
if(data55.budget !== undefined){
let data59 = data55.budget;
const _errs141 = errors;
if(errors === _errs141){
if(typeof data59 === "string"){
if(!pattern2.test(data59)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/budget",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/budget/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.budget,data:data59}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/budget",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/budget/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.budget.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.budget,data:data59}];
return false;
}
}
var valid28 = _errs141 === errors;
}
else {
var valid28 = true;
}
if(valid28){
if(data55.strict !== undefined){
let data60 = data55.strict;
const _errs143 = errors;
if(typeof data60 !== "boolean"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/strict",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/strict/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.strict.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.strict,data:data60}];
return false;
}
var valid28 = _errs143 === errors;
}
else {
var valid28 = true;
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8,schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items,data:data55}];
return false;
}
}
var valid27 = _errs133 === errors;
if(!valid27){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.rules.items.properties.until.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until,data:data54}];
return false;
}
}
var valid23 = _errs131 === errors;
}
else {
var valid23 = true;
}
if(valid23){
if(data46.transition !== undefined){
let data61 = data46.transition;
const _errs145 = errors;
if((!(((typeof data61 == "number") && (!(data61 % 1) && !isNaN(data61))) && (isFinite(data61)))) && (data61 !== null)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/transition",schemaPath:"#/properties/states/items/properties/rules/items/properties/transition/type",keyword:"type",params:{type: schema12.properties.states.items.properties.rules.items.properties.transition.type},schema:schema12.properties.states.items.properties.rules.items.properties.transition.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.transition,data:data61}];
return false;
}
if(errors === _errs145){
if((typeof data61 == "number") && (isFinite(data61))){
if(data61 < 0 || isNaN(data61)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/transition",schemaPath:"#/properties/states/items/properties/rules/items/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema12.properties.states.items.properties.rules.items.properties.transition,data:data61}];
return false;
}
}
}
var valid23 = _errs145 === errors;
}
else {
var valid23 = true;
}
if(valid23){
if(data46.choice !== undefined){
let data62 = data46.choice;
const _errs147 = errors;
if(!(((typeof data62 == "number") && (!(data62 % 1) && !isNaN(data62))) && (isFinite(data62)))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/choice",schemaPath:"#/properties/states/items/properties/rules/items/properties/choice/type",keyword:"type",params:{type: "integer"},schema:schema12.properties.states.items.properties.rules.items.properties.choice.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.choice,data:data62}];
return false;
}
if(errors === _errs147){
if((typeof data62 == "number") && (isFinite(data62))){
if(data62 < 0 || isNaN(data62)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/choice",schemaPath:"#/properties/states/items/properties/rules/items/properties/choice/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema12.properties.states.items.properties.rules.items.properties.choice,data:data62}];
return false;
}
}
}
var valid23 = _errs147 === errors;
}
else {
var valid23 = true;
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5,schemaPath:"#/properties/states/items/properties/rules/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.rules.items.type,parentSchema:schema12.properties.states.items.properties.rules.items,data:data46}];
return false;
}
}
var valid22 = _errs115 === errors;
if(!valid22){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules",schemaPath:"#/properties/states/items/properties/rules/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.rules.type,parentSchema:schema12.properties.states.items.properties.rules,data:data45}];
return false;
}
}
var valid10 = _errs113 === errors;
}
else {
var valid10 = true;
}
}
}
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1,schemaPath:"#/properties/states/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.type,parentSchema:schema12.properties.states.items,data:data17}];
return false;
}
}
var valid9 = _errs46 === errors;
if(!valid9){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states",schemaPath:"#/properties/states/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.type,parentSchema:schema12.properties.states,data:data16}];
return false;
}
}
var valid0 = _errs44 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
}
else {
validate11.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema12.type,parentSchema:schema12,data}];
return false;
}
}
validate11.errors = vErrors;
return errors === 0;
}
